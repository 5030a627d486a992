import type { VNode } from "preact";
import { Icon, type IconName } from "./icon";

interface Props {
  readonly label: string;
  readonly icon?: IconName;
  /** For tests. */
  readonly id?: string;
  /** A `compact` button loses its text in a narrow column. */
  readonly look?: "primary" | "compact";
  readonly pressed?: boolean;
  /** It keeps the focus, which a button that is really disabled would drop. */
  readonly disabled?: boolean;
  readonly onClick: () => void;
}

export function Button({ label, icon, id, look, pressed, disabled, onClick }: Props): VNode {
  return (
    <button
      type="button"
      class={`button ${look ?? ""}`}
      title={look === "compact" ? label : undefined}
      data-testid={id}
      aria-pressed={pressed}
      aria-disabled={disabled}
      onClick={disabled ? undefined : onClick}
    >
      {icon && <Icon name={icon} />}
      <span class="button-text">{label}</span>
    </button>
  );
}

export function IconButton({
  label,
  icon,
  id,
  disabled,
  onClick,
}: Props & { icon: IconName }): VNode {
  return (
    <button
      type="button"
      class="icon-button"
      title={label}
      aria-label={label}
      data-testid={id}
      aria-disabled={disabled}
      onClick={disabled ? undefined : onClick}
    >
      <Icon name={icon} />
    </button>
  );
}
