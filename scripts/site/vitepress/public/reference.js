// The reference is dark when the guides are.
const appearance = localStorage.getItem("vitepress-theme-appearance") ?? "auto";
document.documentElement.classList.toggle(
  "dark",
  appearance === "auto"
    ? matchMedia("(prefers-color-scheme: dark)").matches
    : appearance === "dark",
);
