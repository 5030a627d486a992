import { define } from "../commands/list";
import type { Commands } from "../main";

export { main } from "../main";

export const commands: Commands = { list: () => ({ define }) };
