// The theme is set before anything is drawn. It follows the system unless the reader has chosen the other one.

const THEME_KEY = "groupscope.v1.theme";
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

function systemTheme() {
  return systemIsDark.matches ? "dark" : "light";
}

function applyTheme() {
  let chosen = null;
  try {
    chosen = localStorage.getItem(THEME_KEY);
  } catch {
    // Storage is closed to sandboxed frames.
  }
  document.documentElement.dataset.theme = chosen ?? systemTheme();
}

window.groupscopeToggleTheme = () => {
  const { dataset } = document.documentElement;
  dataset.theme = dataset.theme === "dark" ? "light" : "dark";
  try {
    if (dataset.theme === systemTheme()) localStorage.removeItem(THEME_KEY);
    else localStorage.setItem(THEME_KEY, dataset.theme);
  } catch {
    // The choice then lasts as long as the page.
  }
};

systemIsDark.addEventListener("change", applyTheme);
applyTheme();
