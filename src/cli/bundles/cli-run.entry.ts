import { define } from "../commands/run";
import type { Commands } from "../main";

export { main } from "../main";

export const commands: Commands = { run: () => ({ define }) };
