import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "./source.js";

const { CANCELLED, WorkerClient } = await importSource(["worker/client.ts"]);

/** Its workers answer "quick" and never "slow". `log` has every call and every ending. */
function newClient(holdsNothing) {
  const log = [];
  const call = (name) => {
    log.push(name);
    return name === "slow" ? new Promise(() => {}) : Promise.resolve({ ok: true, value: name });
  };
  const client = new WorkerClient(() => ({ service: { call }, close: () => log.push("ended") }), holdsNothing);
  return { client, log, ask: (name, unwanted) => client.ask((service) => service.call(name), unwanted?.signal) };
}

test("cancelling ends the worker and all that waits for it, and the next call starts another", async () => {
  const { client, log, ask } = newClient();
  const asked = [ask("slow"), ask("quick")];
  client.cancel();
  assert.deepEqual([await Promise.all(asked), client.isBusy.value], [[CANCELLED, CANCELLED], false]);
  assert.deepEqual([(await ask("quick")).value, log], ["quick", ["slow", "ended", "quick"]]);
});

test("a call that is no longer wanted is never sent, or is stopped for the next", async ({ mock }) => {
  mock.timers.enable({ apis: ["setTimeout"] });
  for (const holdsNothing of [true, false]) {
    const { log, ask } = newClient(holdsNothing);
    const unwanted = new AbortController();
    const [running, waiting] = [ask("slow", unwanted), ask("dropped", unwanted), ask("quick")];
    unwanted.abort();
    mock.timers.tick(1000);
    assert.deepEqual(await Promise.all([running, waiting]), [CANCELLED, CANCELLED]);
    assert.deepEqual(log, holdsNothing ? ["slow", "ended", "quick"] : ["slow"]);
  }
});
