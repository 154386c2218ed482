import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import type { GussetClient } from "../sdk/client.js";
import { WrongCall } from "./exit.js";

export interface Login {
  url: string;
  token: string;
}

export const DEFAULT_PORT = 4000;
export const DEFAULT_URL = `http://127.0.0.1:${DEFAULT_PORT}`;

function loginFile(): string {
  return join(process.env.XDG_CONFIG_HOME ?? join(homedir(), ".config"), "gusset", "login.json");
}

export function saveLogin(login: Login): string {
  const file = loginFile();
  mkdirSync(dirname(file), { recursive: true });
  // The mode applies only to a new file.
  rmSync(file, { force: true });
  writeFileSync(file, JSON.stringify(login), { mode: 0o600 });
  return file;
}

function currentLogin(): Login {
  const saved = existsSync(loginFile())
    ? (JSON.parse(readFileSync(loginFile(), "utf8")) as Login)
    : undefined;
  const url = process.env.GUSSET_URL ?? saved?.url ?? DEFAULT_URL;
  // A saved token goes only to the server that it was saved for.
  const token = process.env.GUSSET_TOKEN ?? (saved?.url === url ? saved.token : undefined);
  if (token) return { url, token };
  throw new WrongCall(`you are not signed in to ${url}: run "gusset login", or set GUSSET_TOKEN`);
}

/** The SDK is loaded only by the commands that use it. */
export async function connect(login = currentLogin()): Promise<GussetClient> {
  const { GussetClient: Client } = await import("../sdk/client.js");
  return new Client(login);
}
