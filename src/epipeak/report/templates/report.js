const field = (id) => document.getElementById(id);
const texts = (node) => [...node.querySelectorAll(".searched")].map((part) => part.textContent);
const claims = [...document.querySelectorAll(".claim")].map((node) => ({
  node,
  text: texts(node).join(" ").toLowerCase(),
}));

function filter() {
  const words = field("search").value.toLowerCase().split(/\s+/).filter(Boolean);
  const chosen = (node, name) => ["", node.dataset[name]].includes(field(name).value);
  for (const { node, text } of claims) {
    const found = words.every((word) => text.includes(word));
    node.hidden = !(found && ["verdict", "assurance", "article"].every((n) => chosen(node, n)));
  }
  for (const section of document.querySelectorAll(".text")) {
    section.hidden = !section.querySelector(".claim:not([hidden])");
  }
  for (const exhibits of document.querySelectorAll(".exhibits")) {
    exhibits.hidden = Boolean(words.length || field("verdict").value || field("assurance").value);
  }
  const shown = claims.filter(({ node }) => !node.hidden);
  const ours = shown.filter(({ node }) => node.closest(".ours")).length;
  field("shown").textContent = `${shown.length - ours} from the texts, ${ours} of ours`;
}

// A link must show its target, even one that is folded or that the filters hide.
function reveal(hash) {
  const target = field(decodeURIComponent(hash.slice(1)));
  if (target?.matches("details")) target.open = true;
  if (target?.closest("[hidden]")) {
    for (const name of ["search", "verdict", "assurance", "article"]) field(name).value = "";
    filter();
    target.scrollIntoView();
  }
}

// The gallery borrows its pictures, so that the page holds each only once.
for (const link of document.querySelectorAll(".thumbnails a")) {
  link.querySelector("img").src = field(link.hash.slice(1)).querySelector("img").src;
}

field("filters").hidden = false;
field("filters").addEventListener("input", filter);
field("filters").addEventListener("submit", (event) => event.preventDefault());
field("unfold").addEventListener("input", ({ target }) => {
  for (const node of document.querySelectorAll("details.claim, details.check, details.result")) {
    node.open = target.checked;
  }
});
addEventListener("hashchange", () => reveal(location.hash));
addEventListener("click", (event) => reveal(event.target.closest('a[href^="#"]')?.hash ?? ""));
filter();
reveal(location.hash);
