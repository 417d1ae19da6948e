// Search, blind to accents and case, in the page's language first. Its words match as in knowledge/everyday.py.
"use strict";

(() => {
  const ROOT = new URL(".", document.currentScript.src);
  const INDEXES = { fr: "fr/reference/search-index.js", en: "reference/search-index.js" };
  const OWN = document.documentElement.lang === "fr" ? "fr" : "en";
  const OTHER = OWN === "fr" ? "en" : "fr";
  const WEIGHTS = [4, 1.5, 2]; // title, context, first passage; 1 for the others
  const WORTH = { whole: 1.5, word: 1, prefix: 0.8, alike: 0.6, clause: 6 };
  const SHORTEST_PREFIX = 4;
  const CLAUSE = /^\d+([.-]\w+)+$/; // 2.13, 22.III.D, 224-29
  const PAGE = 20;
  const EXCERPT = 170;

  const input = document.querySelector(".md-search__input");
  const toggle = document.getElementById("__search");
  const summary = document.querySelector(".md-search-result__meta");
  const list = document.querySelector(".md-search-result__list");
  const indexes = {};
  let ignored = new Set();

  const folded = (text) =>
    text.toLowerCase().normalize("NFKD").replace(/\p{M}/gu, "").replaceAll("œ", "oe").match(/[\p{L}\p{N}]+/gu) ?? [];
  const singular = (word) => (word.length > 3 ? word.replace(/[sx]$/, "") : word);
  const stems = (text) => folded(text).filter((word) => !ignored.has(word)).map(singular);
  const dotted = (clause) => folded(clause).filter((word) => word !== "art" && word !== "r").join(".");

  function load(lang) {
    if (lang in indexes) return;
    indexes[lang] = null;
    document.head.append(Object.assign(document.createElement("script"), { src: new URL(INDEXES[lang], ROOT) }));
  }

  window.rondierIndexed = (index) => {
    ignored = new Set(index.ignored);
    index.alike = new Map(Object.entries(index.alike));
    index.lines = index.passages.map((passage) => ` ${stems(passage).join(" ")} `);
    index.entries = index.entries.map(([address, weight, clause, ...ranks]) => {
      const clauses = clause.split(/[,;]| à /).map((each) => `${dotted(each)}.`);
      return { index, address, weight, clause, clauses, ranks };
    });
    indexes[index.lang] = index;
    show();
    load(OTHER);
  };

  // Word by word, except that a clause or a phrase of the trade stays whole.
  function termsOf(typed, alike) {
    const parts = typed.split(/\s+/).map((part) => part.replace(/[.,]$/, ""));
    const isClause = (part) => CLAUSE.test(part) && !/^\d{4}-[a-z]/i.test(part); // 2910-d is a text
    const terms = parts.filter(isClause).map((part) => ({ text: stems(part).join(" "), clause: dotted(part) }));
    const words = stems(parts.filter((part) => !isClause(part)).join(" "));
    while (words.length) {
      let length = words.length;
      while (length > 1 && !alike.has(words.slice(0, length).join(" "))) length -= 1;
      const text = words.splice(0, length).join(" ");
      terms.push({ text, clause: /^\d+$/.test(text) && text });
    }
    return terms.map((term) => ({ ...term, others: alike.get(term.text) ?? [] }));
  }

  function worthIn({ text, clause, others }) {
    const wholes = new Set([text, ...others].map((each) => ` ${each} `));
    const starts = text.split(" ").map((word) => ` ${word}${word.length < SHORTEST_PREFIX ? " " : ""}`);
    return (line) => {
      if (wholes.has(line)) return WORTH.whole;
      if (line.includes(` ${text} `)) return WORTH.word;
      if (!clause && starts.every((start) => line.includes(start))) return WORTH.prefix;
      return others.some((other) => line.includes(` ${other} `)) ? WORTH.alike : 0;
    };
  }

  function matches(index, terms) {
    const worths = terms.map((term) => index.lines.map(worthIn(term)));
    const identifier = input.value.trim(); // of a rule or a fact
    const endings = [`/rules/${identifier}.html`, ...(identifier.includes("_") ? [`#${identifier}`] : [])];
    const scored = index.entries.map((entry) => {
      const scores = terms.map(({ clause }, rank) =>
        clause && entry.clauses.some((each) => each.startsWith(`${clause}.`))
          ? WORTH.clause
          : Math.max(...entry.ranks.map((passage, place) => worths[rank][passage] * (WEIGHTS[place] ?? 1))),
      );
      const missing = scores.filter((score) => !score).length;
      const isNamed = endings.some((ending) => entry.address.endsWith(ending));
      return { entry, missing, score: isNamed ? Infinity : entry.weight * scores.reduce((a, b) => a + b, 0) };
    });
    const titleLength = ({ entry }) => index.lines[entry.ranks[0]].length;
    return scored
      .filter(({ missing }) => missing <= terms.length / 2)
      .sort((a, b) => b.score - a.score || titleLength(a) - titleLength(b));
  }

  // A page of the other language comes after, and only if its twin was not found.
  function results(terms) {
    const found = [OWN, OTHER].flatMap((lang) => (indexes[lang] ? matches(indexes[lang], terms) : []));
    const missing = found.reduce((least, each) => Math.min(least, each.missing), Infinity);
    const entries = found.filter((each) => each.missing === missing).map(({ entry }) => entry);
    const twin = ({ address }) => address.replace(/^fr\/reference/, "reference");
    const seen = new Set(entries.filter(({ index }) => index.lang === OWN).map(twin));
    return { missing, entries: entries.filter((entry) => entry.index.lang === OWN || !seen.has(twin(entry))) };
  }

  function element(tag, className, ...children) {
    const made = Object.assign(document.createElement(tag), { className });
    made.append(...children);
    return made;
  }

  function item({ index, address, clause, ranks }, terms) {
    const sought = terms.flatMap(({ text, others }) => [text, ...others]);
    const [title, context, ...passages] = ranks.map((rank) => index.passages[rank]);
    const sentences = passages.flatMap((passage) => passage.split(/(?<=[.?!]) (?=\p{Lu})/u));
    const holds = (text) => sought.some((each) => ` ${stems(text).join(" ")}`.includes(` ${each}`));
    const telling = holds(title) ? null : sentences.find((each) => /[.?]$/.test(each) && holds(each));
    const text = telling ?? sentences[0] ?? "";
    const where = [index.lang !== OWN && indexes[OWN].wording.other_language, clause, context].filter(Boolean);
    const parts = [
      element("strong", "", title),
      element("small", "", where.join(" · ")),
      element("span", "", text.length > EXCERPT ? `${text.slice(0, EXCERPT)}…` : text),
    ];
    const link = element("a", "md-search-result__link", ...parts);
    Object.assign(link, { href: new URL(address, ROOT), lang: index.lang, onclick: close });
    return element("li", "md-search-result__item", link);
  }

  function show(count = PAGE) {
    if (!indexes[OWN]) return;
    const { wording, alike } = indexes[OWN];
    const terms = termsOf(input.value.slice(0, 200), alike);
    const { entries, missing } = terms.length ? results(terms) : { entries: [] };
    const said = !entries.length ? wording.none : missing ? wording.partial : wording.count;
    summary.textContent = terms.length ? said.replace("{count}", entries.length) : "";
    list.replaceChildren(...entries.slice(0, count).map((entry) => item(entry, terms)));
    if (entries.length > count) {
      const more = element("button", "search-more", wording.more);
      more.onclick = () => {
        show(count + PAGE);
        list.querySelectorAll("a")[count].focus();
      };
      list.append(element("li", "", more));
    }
  }

  function close() {
    toggle.checked = false;
    document.activeElement.blur();
  }

  function onKey(event) {
    const stops = [input, ...list.querySelectorAll("a")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") close();
    if (!step) return;
    event.preventDefault();
    stops[stops.indexOf(document.activeElement) + step]?.focus();
  }

  input.addEventListener("focus", () => {
    toggle.checked = true;
    load(OWN);
  });
  input.addEventListener("input", () => show());
  input.form.addEventListener("submit", (event) => {
    event.preventDefault();
    list.querySelector("a")?.click();
  });
  input.closest(".md-search").addEventListener("keydown", onKey);
  toggle.addEventListener("change", () => toggle.checked && input.focus());
})();
