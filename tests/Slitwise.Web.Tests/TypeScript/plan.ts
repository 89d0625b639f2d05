import createClient from "openapi-fetch";
import type { components, paths } from "./slitwise.js";

declare const process: { argv: string[] };

const api = createClient<paths>({ baseUrl: process.argv[2] });

function answer<T>(reply: { data?: T; error?: components["schemas"]["Problem"] }): T {
  if (reply.data === undefined) {
    throw new Error(reply.error?.detail);
  }
  return reply.data;
}

const job: components["schemas"]["Job"] = {
  firstCut: { edgeTrim: 10 },
  groups: [{ id: "rolling", maxWidth: 400 }],
  stock: [{ id: "coil", width: 1010, cost: 7 }],
  orders: [
    { id: "A", width: 200, quantity: 6, group: "rolling" },
    { id: "B", width: 400, quantity: 2, unit: "pieces", max: "any" },
  ],
};

// The types are of use only if they refuse what the server would.
// @ts-expect-error An order has no such field.
const misspelt: components["schemas"]["JobOrder"] = { id: "A", width: 200, quantity: 6, grup: "rolling" };
// @ts-expect-error A job needs orders.
const unfinished: components["schemas"]["Job"] = { stock: job.stock };

let solve = answer(await api.POST("/api/v1/solves", { body: { job, timeLimit: 120 } }));
while (solve.state === "queued" || solve.state === "running") {
  await new Promise((resolve) => setTimeout(resolve, 50));
  solve = answer(await api.GET("/api/v1/solves/{id}", { params: { path: { id: solve.id } } }));
}

const plan = answer(await api.GET("/api/v1/plans/{id}", { params: { path: { id: solve.plans[0].id } } }));
const verdict = answer(await api.POST("/api/v1/check", { body: { job, plan } }));

const path = { id: solve.jobId };
const kept = await api.GET("/api/v1/jobs/{id}", { params: { path } });
const header = { "If-Match": kept.response.headers.get("ETag")! };
const renamed = answer(await api.PUT("/api/v1/jobs/{id}", { params: { path, header }, body: { ...answer(kept).job, name: "Monday" } }));

const rolls = "runs" in plan ? plan.runs.reduce((sum, run) => sum + run.count, 0) : 0;
console.log(`${plan.status}, cost ${plan.cost}, ${rolls} rolls, holds: ${verdict.holds}, ${renamed.job.name} at ${renamed.revision}`);
