import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { Argument, type Command } from "commander";
import type { Accounts } from "../../sdk/accounts.js";
import { MODEL_ARGUMENT } from "../arguments.js";
import { WrongCall } from "../exit.js";
import { openModel } from "../find.js";
import { connect, DEFAULT_URL, saveLogin } from "../login.js";
import { print, printTable, warn } from "../output.js";

const ROLES = {
  owner: "OWNER",
  editor: "EDITOR",
  reviewer: "REVIEWER",
  viewer: "VIEWER",
  none: null,
} as const;

async function accounts(): Promise<Accounts> {
  return (await connect()).accounts;
}

/** Reads one line from standard input without showing it. */
async function askForToken(): Promise<string> {
  const { stdin: input } = process;
  if (input.isTTY) process.stderr.write("Token: ");
  const output = new Writable({ write: (_chunk, _encoding, done): void => done() });
  const lines = createInterface({ input, output, terminal: input.isTTY });
  for await (const line of lines) {
    lines.close();
    if (input.isTTY) warn("");
    return line.trim();
  }
  throw new WrongCall("give a token with --token, or on standard input");
}

async function login(address: string, options: { token?: string }): Promise<void> {
  const url = /^https?:\/\//.test(address) ? address : `http://${address}`;
  const token = options.token ?? (await askForToken());
  const { name } = await (await connect({ url, token })).accounts.me();
  print(`Signed in to ${url} as ${name}. The token is kept in ${saveLogin({ url, token })}.`);
}

async function printNewToken(options: { user?: string; label?: string }): Promise<void> {
  const { secret } = await (await accounts()).createToken(options);
  warn("This token is not shown again:");
  print(secret);
}

function addUserCommands(user: Command): void {
  user
    .command("add")
    .description("add a user, and print their first token")
    .argument("<name>")
    .option("--admin", "make them an administrator")
    .action(async (name: string, { admin }: { admin?: boolean }) => {
      const { id } = await (await accounts()).createUser(name, { isAdmin: admin });
      await printNewToken({ user: id, label: "first token" });
    });
  user
    .command("list")
    .description("list the users")
    .action(async () => {
      const users = await (await accounts()).users();
      const rows = users.map((one) => [
        one.name,
        one.isAdmin ? "yes" : "",
        one.disabled ? "yes" : "",
      ]);
      printTable(["Name", "Administrator", "Disabled"], rows);
    });
  for (const [command, disabled] of [
    ["disable", true],
    ["enable", false],
  ] as const) {
    user
      .command(command)
      .description(disabled ? "shut a user out at once" : "let a user back in")
      .argument("<name>")
      .action(
        async (name: string) => void (await (await accounts()).setUserDisabled(name, disabled)),
      );
  }
}

function addTokenCommands(token: Command): void {
  const forUser = ["--user <name>", "another user's, if you are an administrator"] as const;
  token
    .command("create")
    .description("make a token and print it")
    .option(...forUser)
    .option("--label <text>", "what it is for")
    .action(printNewToken);
  token
    .command("list")
    .description("list tokens")
    .option(...forUser)
    .action(async ({ user }: { user?: string }) => {
      const tokens = await (await accounts()).tokens(user);
      const rows = tokens.map(({ id, label, createdAt, revokedAt }) => [
        id,
        label,
        createdAt,
        revokedAt ?? "",
      ]);
      printTable(["Id", "Label", "Made", "Revoked"], rows);
    });
  token
    .command("revoke")
    .description("end a token, and close its connections")
    .argument("<id>", 'from "gusset token list"')
    .action(async (id: string) => void (await (await accounts()).revokeToken(id)));
}

async function share(model: string, user: string, role: keyof typeof ROLES): Promise<void> {
  const { client, id } = await openModel(model);
  await client.accounts.setRole(id, user, ROLES[role]);
}

export function addAccountCommands(program: Command): void {
  program
    .command("login")
    .description("check a token, and keep it for the other commands")
    .argument("[url]", "the server", DEFAULT_URL)
    .option("--token <token>", "asked for, if left out")
    .action(login);
  addUserCommands(program.command("user").description("manage users; for administrators"));
  addTokenCommands(program.command("token").description("manage tokens"));
  program
    .command("share")
    .description("set a user's role in a model")
    .argument(...MODEL_ARGUMENT)
    .argument("<user>")
    .addArgument(new Argument("<role>").choices(Object.keys(ROLES)))
    .action(share);
}
