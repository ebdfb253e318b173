// The subscription to one home, kept up through restarts of Home Assistant.
import type { Connection } from "./hass";
import type { Feed } from "./types";

const RETRY_MS = 3000;

/** Calls `show` with all that is known after each change. Returns the function that ends it. */
export function follow(
  connection: Connection,
  entryId: string | undefined,
  show: (feed: Feed) => void,
): () => void {
  let feed: Feed = { state: "starting" };
  let attempt = 0;
  let retry: ReturnType<typeof setTimeout> | undefined;
  let unsubscribe: (() => Promise<void>) | undefined;

  function receive(changes: Partial<Feed>): void {
    feed = { ...feed, ...changes };
    show(feed);
  }

  async function subscribe(): Promise<void> {
    const mine = ++attempt;
    clearTimeout(retry);
    unsubscribe = undefined;
    try {
      const command = { type: "spotplan/subscribe", config_entry_id: entryId || undefined };
      // The library's own resubscription gives up if Spotplan is not loaded yet.
      const end = await connection.subscribeMessage<Partial<Feed>>(
        (changes) => mine === attempt && receive(changes),
        command,
        { resubscribe: false },
      );
      if (mine === attempt) unsubscribe = end;
      else await end();
    } catch (error) {
      if (mine !== attempt) return;
      const refused = (error as { code?: string } | undefined)?.code === "unauthorized";
      receive({ state: refused ? "forbidden" : "starting" });
      if (!refused) retry = setTimeout(subscribe, RETRY_MS);
    }
  }

  // The subscription is gone with the connection, and what it told may no longer be true.
  function lose(): void {
    attempt++;
    clearTimeout(retry);
    unsubscribe = undefined;
    receive({ state: "starting" });
  }

  connection.addEventListener("ready", subscribe);
  connection.addEventListener("disconnected", lose);
  subscribe();
  return () => {
    attempt++;
    clearTimeout(retry);
    connection.removeEventListener("ready", subscribe);
    connection.removeEventListener("disconnected", lose);
    // It fails only where the connection is gone, and the subscription with it.
    unsubscribe?.().catch(() => {});
  };
}
