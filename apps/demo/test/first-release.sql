-- A database as the first release leaves it. Every later release must open it, so never edit this file.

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

CREATE TABLE "user_roles" (
	"user_id" integer NOT NULL,
	"role" integer NOT NULL,
	CONSTRAINT "user_roles_user_id_role_pk" PRIMARY KEY("user_id","role"),
	CONSTRAINT "user_roles_role_in_d8a4ee81" CHECK ("role" IN (1, 2, 3, 4))
);

CREATE TABLE "users" (
	"id" serial PRIMARY KEY NOT NULL,
	"name" varchar(80) NOT NULL,
	"passwordHash" varchar(255)
);

ALTER TABLE "projects" ADD CONSTRAINT "projects_startedById_users_id_fk" FOREIGN KEY ("startedById") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "projects" ADD CONSTRAINT "projects_approvedById_users_id_fk" FOREIGN KEY ("approvedById") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "projects" ADD CONSTRAINT "projects_completedById_users_id_fk" FOREIGN KEY ("completedById") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "user_roles" ADD CONSTRAINT "user_roles_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;

CREATE TABLE "demo_migrations" (id SERIAL PRIMARY KEY, hash text NOT NULL, created_at bigint);
INSERT INTO "demo_migrations" (hash, created_at)
VALUES ('2e78dfde1434a6cba4d6e32991f47ba51da6c59d124caa52f39e7d85c81d4b21', 1797833370687);

INSERT INTO "users" ("name") VALUES ('Old Team');
INSERT INTO "user_roles" VALUES (1, 2), (1, 4);
INSERT INTO "projects" ("title", "status", "priority", "kind", "billable", "dueAt", "startedAt", "startedById")
VALUES ('Old project', 2, 30, 'bug', true, '2031-07-04T12:00Z', '2026-01-02T03:04:05.678Z', 1);
INSERT INTO "projects" ("title", "status", "priority", "kind")
VALUES ('A', 0, 10, 'feature'), ('B', 1, 20, 'research'), ('C', 3, 20, NULL), ('D', 4, 20, NULL);
