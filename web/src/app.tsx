import { useEffect } from "preact/hooks";
import { Banners } from "./components/banners.tsx";
import { Icon } from "./components/icon.tsx";
import { lazy } from "./components/lazy.tsx";
import { Tooltip } from "./components/term.tsx";
import { InstancePage } from "./solve/instance-page.tsx";
import { goTo, type Page, route } from "./state/address.ts";
import { nameOf } from "./state/doc.ts";
import type { View } from "./state/view.ts";
import { changeView, doc, view } from "./state/workspace.ts";

const PAGES = {
  instance: InstancePage,
  practise: lazy(async () => (await import("./modes/practise/practise.tsx")).Practise),
  teach: lazy(async () => (await import("./modes/teach/teach.tsx")).Teach),
  how: lazy(async () => (await import("./modes/how/how.tsx")).How),
};

const TABS: [label: string, page: Page, mode?: View["mode"]][] = [
  ["Solve", "instance", "solve"],
  ["Draw", "instance", "draw"],
  ["Step through", "instance", "steps"],
  ["Practise", "practise"],
  ["Teach", "teach"],
  ["How it works", "how"],
];

function Tabs() {
  const { page: shown } = route.value;
  const active = TABS.find(([, page, mode]) => page === shown && (!mode || mode === view.value.mode));
  const title = shown === "instance" && doc.value ? nameOf(doc.value) : active?.[0];
  useEffect(() => {
    document.title = `${title} · Trimf`;
  }, [title]);
  const choose = (page: Page, mode?: View["mode"]) => {
    goTo(page);
    if (mode) changeView({ mode });
  };
  return (
    <nav aria-label="Modes">
      {TABS.map(([label, page, mode]) => (
        <button
          key={label}
          type="button"
          aria-current={label === active?.[0] ? "page" : undefined}
          onClick={() => choose(page, mode)}
        >
          {label}
        </button>
      ))}
    </nav>
  );
}

/** For a projector, whatever the laptop prefers. */
function switchTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
}

export function App() {
  const Shown = PAGES[route.value.page];
  return (
    <>
      <header class="masthead">
        <h1>
          <Icon name="cut" /> Trimf <span>inverse maximum flow</span>
        </h1>
        <Tabs />
        <button type="button" class="quiet icon-only" aria-label="Switch between light and dark" onClick={switchTheme}>
          <Icon name="theme" />
        </button>
      </header>
      <main>
        <Banners />
        <Shown />
        <Tooltip />
      </main>
      <footer>
        After A. Deaconu and E. Ciurea, <cite>Inverse feasibility problems of the inverse maximum flow problems</cite>.
        Everything is worked out in your browser, and nothing is uploaded.{" "}
        {import.meta.env.MODE === "production" && (
          <>
            <a href="./trimf.html" download>
              Save Trimf as one file
            </a>{" "}
            · <a href="./licences.txt">Licences</a>
          </>
        )}
      </footer>
    </>
  );
}
