const field = (id) => document.getElementById(id);
const claims = [...document.querySelectorAll(".claim")].map((node) => ({
  node,
  text: node.querySelector(".searched").textContent.toLowerCase(),
}));

function filter() {
  const words = field("search").value.toLowerCase().split(/\s+/).filter(Boolean);
  const chosen = (node, name) => ["", node.dataset[name]].includes(field(name).value);
  for (const { node, text } of claims) {
    const found = words.every((word) => text.includes(word));
    node.hidden = !(found && chosen(node, "verdict") && chosen(node, "article"));
  }
  for (const section of document.querySelectorAll(".text")) {
    section.hidden = !section.querySelector(".claim:not([hidden])");
  }
  for (const exhibits of document.querySelectorAll(".exhibits")) {
    exhibits.hidden = words.length > 0 || field("verdict").value !== "";
  }
  const shown = claims.filter(({ node }) => !node.hidden).length;
  field("shown").textContent = `${shown} of ${claims.length} claims`;
}

// A link must work even when the filters hide its target.
function reveal(hash) {
  const target = field(decodeURIComponent(hash.slice(1)));
  if (target?.closest("[hidden]")) {
    field("filters").reset();
    filter();
    target.scrollIntoView();
  }
}

field("filters").hidden = false;
field("filters").addEventListener("input", filter);
field("filters").addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", () => reveal(location.hash));
addEventListener("click", (event) => reveal(event.target.closest('a[href^="#"]')?.hash ?? ""));
filter();
