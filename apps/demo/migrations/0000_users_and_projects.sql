CREATE TABLE "projects" (
	"id" serial PRIMARY KEY NOT NULL,
	"title" varchar(120) NOT NULL,
	"summary" varchar(500),
	"status" integer DEFAULT 0 NOT NULL,
	"priority" integer DEFAULT 20 NOT NULL,
	"kind" varchar(255),
	"billable" boolean DEFAULT false NOT NULL,
	"dueAt" timestamp (3) with time zone,
	"startedAt" timestamp (3) with time zone,
	"startedById" integer,
	"approvedAt" timestamp (3) with time zone,
	"approvedById" integer,
	"completedAt" timestamp (3) with time zone,
	"completedById" integer,
	CONSTRAINT "projects_status_in_8b53f395" CHECK ("status" IN (0, 1, 2, 3, 4)),
	CONSTRAINT "projects_priority_in_2af55a0d" CHECK ("priority" IN (10, 20, 30)),
	CONSTRAINT "projects_kind_in_b3d3e060" CHECK ("kind" IN ('bug', 'feature', 'research'))
);
--> statement-breakpoint
CREATE TABLE "user_roles" (
	"user_id" integer NOT NULL,
	"role" integer NOT NULL,
	CONSTRAINT "user_roles_user_id_role_pk" PRIMARY KEY("user_id","role"),
	CONSTRAINT "user_roles_role_in_d8a4ee81" CHECK ("role" IN (1, 2, 3, 4))
);
--> statement-breakpoint
CREATE TABLE "users" (
	"id" serial PRIMARY KEY NOT NULL,
	"name" varchar(80) NOT NULL,
	"passwordHash" varchar(255)
);
--> statement-breakpoint
ALTER TABLE "projects" ADD CONSTRAINT "projects_startedById_users_id_fk" FOREIGN KEY ("startedById") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "projects" ADD CONSTRAINT "projects_approvedById_users_id_fk" FOREIGN KEY ("approvedById") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "projects" ADD CONSTRAINT "projects_completedById_users_id_fk" FOREIGN KEY ("completedById") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "user_roles" ADD CONSTRAINT "user_roles_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;