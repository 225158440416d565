import Theme from "vitepress/theme-without-fonts";
import { h } from "vue";
import "./style.css";

// As text, because Pagefind fills the element before Vue takes over the page.
const search = () =>
  h("div", {
    class: "site-search",
    innerHTML: "<pagefind-modal-trigger></pagefind-modal-trigger>",
  });

export default {
  extends: Theme,
  Layout: () => h(Theme.Layout, null, { "nav-bar-content-before": search }),
};
