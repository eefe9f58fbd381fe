// Starts the engine and the page side by side.

async function startPage() {
  const go = new Go();
  if (inWidget) go.env = { GOGC: "50" }; // a page may have many
  const instance = await instantiate(go, await program("groupscope"), newMemory(12));
  await documentReady;
  await go.run(instance);
  throw new Error("its program ended");
}

/** @param {unknown} error */
async function showFailure(error) {
  await documentReady;
  const notice = document.createElement("p");
  notice.className = "splash";
  notice.setAttribute("role", "alert");
  notice.textContent =
    location.protocol === "file:" && !packed
      ? "This copy of Groupscope needs a web server. Run “groupscope serve”, or use the zip that “make dist” gives."
      : `Groupscope could not run (${messageOf(error)}). It needs a browser from 2023 or later. Reload to try again.`;
  document.getElementById("app")?.replaceChildren(notice);
  console.error(error);
}

const documentReady = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
const borrowed = inWidget && shareEngine();
if (!borrowed) openLane(0);
if (!engineOnly) startPage().catch(showFailure);
