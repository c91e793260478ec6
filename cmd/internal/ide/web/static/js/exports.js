// What a program can be taken away as: an executable, and a report.

import { currentProgram } from "./analysis.js";
import { call, offline, request } from "./connection.js";
import { t } from "./i18n.js";
import { download, stemOf } from "./ui/dom.js";
import { notify } from "./ui/notice.js";

export async function build() {
  const program = currentProgram();
  notify(t("export.building"));
  const response = await request("POST", "build", program);
  const name = stemOf(program.files[0].name) + (response.headers.get("Aula-Extension") ?? "");
  download(await response.blob().catch(() => Promise.reject(offline())), name);
  notify(t("export.built", { name }));
}

export async function openReport() {
  const program = currentProgram();
  // Opened before the request, while the browser still counts it as the user's doing.
  const page = window.open();
  try {
    const { html } = await call("POST", "report", program);
    const report = new Blob([html], { type: "text/html" });
    if (page) page.location.replace(URL.createObjectURL(report));
    else download(report, `${stemOf(program.files[0].name)}.html`);
  } catch (error) {
    page?.close();
    throw error;
  }
}
