import { t } from "@vscode/l10n";
import { limits } from "../model/limits";
import { UserError } from "../model/user-error";
import { readStream, tooLarge } from "./decode";
import { errorCode } from "./failure";

/** TSPLIB's own server, which speaks only plain http. */
export const tsplibOrigin = "http://comopt.ifi.uni-heidelberg.de";
const mostRedirects = 10;

export function isAddress(source: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(source);
}

function isLoopback({ hostname }: URL): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}

/** The address, if it may be fetched. A redirect from `previous` may not lead to plain http. */
export function allowedAddress(address: string, previous?: URL): URL {
  if (!URL.canParse(address, previous?.href)) throw new UserError(t("This is not a web address."));
  const url = new URL(address, previous);
  if (url.username !== "" || url.password !== "") {
    throw new UserError(t("An address may not hold a user name or a password."));
  }
  const plain = (test: (url: URL) => boolean): boolean =>
    [url, previous ?? url].every((hop) => hop.protocol === "http:" && test(hop));
  if (
    url.protocol === "https:" ||
    plain(isLoopback) ||
    plain((hop) => hop.origin === tsplibOrigin)
  ) {
    return url;
  }
  throw new UserError(
    previous
      ? t("The server redirects to {address}, which is not https.", { address: url.href })
      : t("Only https addresses can be downloaded."),
  );
}

async function request(address: string, signal: AbortSignal): Promise<Response> {
  let url = allowedAddress(address);
  for (let hops = 0; hops <= mostRedirects; hops++) {
    // With no transfer encoding, fetch notices a reply that is shorter than it announced.
    const headers = { "accept-encoding": "identity" };
    const response = await fetch(url, { redirect: "manual", headers, signal });
    if (response.status === 200) return response;
    await response.body?.cancel();
    const location = response.headers.get("location");
    if (location === null || response.status < 300 || response.status >= 400) {
      const status = `${response.status} ${response.statusText}`.trim();
      throw new UserError(t("The server answered {status}.", { status }));
    }
    url = allowedAddress(location, url);
  }
  throw new UserError(t("The server redirects without end."));
}

async function receive(response: Response, maxBytes: number, heard: () => void): Promise<Buffer> {
  if (Number(response.headers.get("content-length")) > maxBytes) throw tooLarge(maxBytes);
  const body: AsyncIterable<Uint8Array> | null = response.body;
  return readStream(body ?? [], maxBytes, heard);
}

interface DownloadLimits {
  readonly maxBytes?: number;
  /** How long the server may stay silent. */
  readonly patienceSeconds?: number;
}

/** The whole reply or an error, never a part. Cancelling rejects with the signal's reason. */
export async function download(
  url: string,
  signal?: AbortSignal,
  { maxBytes = limits.instanceBytes, patienceSeconds = 30 }: DownloadLimits = {},
): Promise<Uint8Array> {
  signal?.throwIfAborted();
  const connection = new AbortController();
  const hangUp = (): void => connection.abort();
  const silence = setTimeout(hangUp, 1000 * patienceSeconds);
  signal?.addEventListener("abort", hangUp);
  let response;
  try {
    response = await request(url, connection.signal);
    return await receive(response, maxBytes, () => silence.refresh());
  } catch (error) {
    signal?.throwIfAborted();
    const reason = connection.signal.aborted
      ? t("The server sent nothing for {seconds} seconds.", { seconds: patienceSeconds })
      : failureReason(error, response !== undefined);
    throw new UserError(reason, { file: url });
  } finally {
    clearTimeout(silence);
    signal?.removeEventListener("abort", hangUp);
    hangUp();
  }
}

function failureReason(error: unknown, answered: boolean): string {
  if (error instanceof UserError) return error.reason;
  if (answered) return t("The download was cut off. Try again.");
  const inner = error instanceof Error ? (error.cause ?? error) : error;
  const cause = errorCode(inner) ?? String(inner);
  return t("The server cannot be reached ({cause}). Check the address and your connection.", {
    cause,
  });
}
