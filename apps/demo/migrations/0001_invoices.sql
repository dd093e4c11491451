CREATE TABLE "project_invoice_history" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"project_id" integer NOT NULL,
	"event" varchar(255) NOT NULL,
	"from_state" varchar(255) NOT NULL,
	"to_state" varchar(255) NOT NULL,
	"actor_id" integer,
	"at" timestamp (3) with time zone NOT NULL,
	"note" text
);
--> statement-breakpoint
ALTER TABLE "projects" ADD COLUMN "invoice" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "project_invoice_history" ADD CONSTRAINT "project_invoice_history_owner_fk" FOREIGN KEY ("project_id") REFERENCES "public"."projects"("id") ON DELETE cascade ON UPDATE cascade;--> statement-breakpoint
CREATE INDEX "project_invoice_history_owner" ON "project_invoice_history" USING btree ("project_id");--> statement-breakpoint
ALTER TABLE "projects" ADD CONSTRAINT "projects_invoice_in_3e9597dd" CHECK ("invoice" IN (0, 1, 2, 3));