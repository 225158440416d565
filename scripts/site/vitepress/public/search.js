// The search dialog, for the guides and the reference alike.
import "./pagefind/pagefind-component-ui.js";

const base = new URL(".", import.meta.url).pathname;
globalThis.PagefindComponents.configureInstance("default", {
  bundlePath: `${base}pagefind/`,
  baseUrl: base,
  // A title is also that of the class or the guide, so the heading counts instead.
  ranking: {
    pageLength: 0.3,
    metaWeights: { title: 0.5, heading: 10, name: 5 },
  },
});

// The target keeps VitePress's router off the links, as it has no reference.
document.body.insertAdjacentHTML(
  "beforeend",
  `<pagefind-modal>
    <pagefind-modal-header>
      <pagefind-input placeholder="A job or a name"></pagefind-input>
    </pagefind-modal-header>
    <pagefind-modal-body>
      <pagefind-summary></pagefind-summary>
      <pagefind-results link-target="_self" hide-sub-results></pagefind-results>
    </pagefind-modal-body>
  </pagefind-modal>`,
);

// A result in the open page loads nothing that would close the dialog.
const modal = document.querySelector("pagefind-modal");
modal.addEventListener("click", ({ target }) => {
  if (target.closest("a")) modal.close();
});
