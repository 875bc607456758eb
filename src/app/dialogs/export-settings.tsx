import type { ReactNode } from "react";
import { DesignError } from "../../inputs/design-error.ts";
import { jsonSchemaOf } from "../../inputs/field-schema.ts";
import type { Unit } from "../../inputs/fields.ts";
import { tidy } from "../../inputs/tidy.ts";
import { readTypedNumber } from "../../inputs/typed-number.ts";
import { validate } from "../../inputs/validate.ts";
import type { Settings } from "../downloads/settings.ts";
import { SETTING_SCHEMAS, useSettings } from "../downloads/settings.ts";
import { messageOf } from "../state/notices.ts";

/** What is wrong with one download's options, if anything. */
export function problemWith(settings: Settings, name: keyof Settings): string | undefined {
  const schema = SETTING_SCHEMAS[name];
  try {
    validate(schema, tidy(jsonSchemaOf(schema), settings[name]));
    return undefined;
  } catch (error) {
    if (!(error instanceof DesignError)) return messageOf(error);
    const { properties } = jsonSchemaOf(schema);
    return error.problems
      .map(({ path, message }) => [properties?.[path[0]]?.title, message].filter(Boolean).join(": "))
      .join("\n");
  }
}

export function ExportSettings({ name }: { name: keyof Settings }): ReactNode {
  const settings = useSettings();
  // The form gives a motor by its name alone.
  const values = settings[name] as Readonly<Record<string, string | number | undefined>>;
  const set = (key: string, value?: string | number): void =>
    useSettings.setState({ [name]: { ...values, [key]: value } });
  const problem = problemWith(settings, name);
  return (
    <div className="format-settings">
      {Object.entries(jsonSchemaOf(SETTING_SCHEMAS[name]).properties ?? {}).map(([key, field]) => (
        <label key={key} title={field.description}>
          <span>{field.unit ? `${field.title}, ${field.unit}` : field.title}</span>
          {field.enum ? (
            <select
              name={key}
              value={values[key] ?? String(field.default ?? "")}
              onChange={({ target }) => set(key, target.value || undefined)}
            >
              {field.default === undefined && <option value="">as designed</option>}
              {field.enum.map(String).map((choice) => (
                <option key={choice}>{choice}</option>
              ))}
            </select>
          ) : (
            <input
              name={key}
              inputMode={field.type === "number" ? "decimal" : "text"}
              placeholder={String(field.default ?? (field.type === "number" ? "automatic" : "as designed"))}
              defaultValue={values[key]}
              onChange={({ target }) =>
                set(key, field.type === "string" ? target.value.trim() || undefined : typed(target.value, field.unit))
              }
            />
          )}
        </label>
      ))}
      {problem && (
        <p className="caution" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}

/** Text that is no number is kept, so that the schema can say what is wrong with it. */
function typed(text: string, unit?: Unit): string | number | undefined {
  if (text.trim() === "") return undefined;
  const read = readTypedNumber(text, unit);
  return read && "value" in read ? read.value : text;
}
