import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

interface ButtonProps extends Omit<ComponentProps<"button">, "children"> {
  readonly label: string;
  readonly icon?: LucideIcon;
  /** "icon" shows the icon alone; "fitting" drops the label on a narrow screen. */
  readonly show?: "icon" | "fitting" | "label";
  readonly look?: "quiet" | "outline" | "primary";
  readonly shortcut?: string;
}

export function Button({
  label,
  icon: Icon,
  show = "label",
  look = "quiet",
  shortcut,
  className = "",
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={`button ${look} show-${show} ${className}`}
      aria-label={label}
      title={shortcut ? `${label} (${shortcut})` : show === "label" ? undefined : label}
      {...rest}
    >
      {Icon && <Icon size={15} aria-hidden />}
      {show !== "icon" && <span>{label}</span>}
    </button>
  );
}

interface ChoiceProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly (readonly [value: Value, text: string])[];
  readonly onChange: (value: Value) => void;
}

export function Segmented<Value>({ label, value, options, onChange }: ChoiceProps<Value>): ReactNode {
  return (
    <div className="segmented" role="group" aria-label={label}>
      {options.map(([option, text]) => (
        <button key={text} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {text}
        </button>
      ))}
    </div>
  );
}

interface SliderProps extends Omit<ComponentProps<"input">, "onChange"> {
  readonly label: string;
  readonly onChange: (value: number) => void;
}

export function Slider({ label, onChange, ...rest }: SliderProps): ReactNode {
  return <input type="range" aria-label={label} onChange={(event) => onChange(event.target.valueAsNumber)} {...rest} />;
}
