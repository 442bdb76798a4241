// A service worker that adds the two headers which let a page share memory with its worker, on hosts
// that cannot send them. Stop needs that memory to keep the session's values.
import { ISOLATION_HEADERS } from "../headers.ts";

interface FetchEvent extends Event {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
}

async function isolated(request: Request): Promise<Response> {
  const response = await fetch(request);
  if (response.status === 0) return response;
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(ISOLATION_HEADERS)) headers.set(name, value);
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}

addEventListener("fetch", (event) => (event as FetchEvent).respondWith(isolated((event as FetchEvent).request)));
