// Everything that knows a dialect is in `koine lsp`; this only starts it.
import { workspace, type ExtensionContext } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

export function activate(context: ExtensionContext): Promise<void> {
  const command = workspace.getConfiguration("koine").get("command", "koine");
  const settingsFiles = workspace.createFileSystemWatcher("**/*.yaml");
  context.subscriptions.push(settingsFiles);
  client = new LanguageClient("Koine", { command, args: ["lsp"] }, { documentSelector: ["koine"], synchronize: { fileEvents: settingsFiles } });
  return client.start();
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop();
}
