import { define } from "../commands/check";
import type { Commands } from "../main";

export { main } from "../main";

export const commands: Commands = { check: () => ({ define }) };
