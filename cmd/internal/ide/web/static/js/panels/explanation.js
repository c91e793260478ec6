// The dialog that explains an error's code.

import { call } from "../connection.js";
import { t } from "../i18n.js";
import { ask } from "../ui/dialogs.js";
import { h, withCode } from "../ui/dom.js";

/** @param {string} text */
function prose(text) {
  return h("p", {}, ...withCode(text));
}

/** @param {string} code */
export async function explain(code) {
  /** @type {{title: string, rule: string, wrong: string, repair: string, legend?: string}} */
  const { title, rule, wrong, repair, legend } = await call("GET", `explain/${encodeURIComponent(code)}`);
  const content = h(
    "div",
    { class: "explanation" },
    ...rule.split("\n\n").map(prose),
    h("h3", {}, t("explain.wrong")),
    h("pre", { class: "wrong" }, wrong),
    h("h3", {}, t("explain.repair")),
    h("pre", { class: "repair" }, repair),
    legend && prose(legend),
  );
  await ask(`${code}: ${title.replaceAll("`", "")}`, content, { ok: t("dialog.close") });
}
