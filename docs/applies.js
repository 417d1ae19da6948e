// "What applies to me?". The answers were worked out by documentation/applicability.py; this only picks among them.
"use strict";

window.rondierApplies = (data) => {
  const WHOLE_DATE = /^[12]\d{3}-/; // a year that is still being typed, such as 0019, is no answer
  const DAYS = new Intl.DateTimeFormat(document.documentElement.lang === "fr" ? "fr" : "en-GB", { dateStyle: "long" });

  const element = (tag, properties, ...children) => {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  };
  const say = (key, value) => data.wording[key].replace(/\{\w+\}/, value);
  const field = (label, control) => element("label", {}, label, control);
  const choice = (name, blank) => {
    const options = [...(blank ? [["", blank]] : []), ...Object.entries(data[name])];
    return field(say(name), element("select", { name }, ...options.map(([key, label]) => new Option(label, key))));
  };

  const form = element(
    "form",
    { autocomplete: "off" },
    choice("kind", say("choose")),
    choice("country"),
    choice("regime", say("unknown")),
    ...Object.entries(data.dates).map(([name, label]) => field(label, element("input", { name, type: "date" }))),
  );
  const total = element("p", { role: "status" });
  const lists = element("div", {});

  function answerFor(timeline, [day, ...others]) {
    const period = WHOLE_DATE.test(day) && timeline.periods.findLast(([from]) => from <= day);
    const answer = period ? period[1] : timeline.unknown;
    return others.length ? answerFor(answer, others) : answer;
  }

  function ruleList(name, ranks, ahead, className) {
    const lines = ranks.map((rank) => {
      const [id, clause, title, mark] = data.packs[name].rules[rank];
      const start = new Date(`${ahead[rank]}T00:00`);
      const marks = [mark, start > new Date() && say("from", DAYS.format(start))].filter(Boolean);
      const link = element("a", { href: `rules/${name}/${id}.html` }, title);
      return element("li", {}, clause && `${clause} – `, link, marks.length ? ` (${marks.join(", ")})` : "");
    });
    return element("ul", { className }, ...lines);
  }

  const undated = (timeline) => timeline.unknown.unknown.rules;

  function packSection(name, timeline) {
    const pack = data.packs[name];
    const days = Object.keys(data.dates).map((each) => form.elements[each].value);
    const { rules, ahead } = answerFor(timeline, days);
    const excluded = undated(timeline).filter((rank) => !rules.includes(rank));
    const about = element("small", {}, `${pack.source} ${say("count", rules.length)}`);
    const parts = [element("summary", {}, pack.title, about)];
    if (pack.gaps !== null) {
      parts.push(element("p", {}, element("a", { href: `coverage/${name}.html` }, say("gaps", pack.gaps))));
    }
    parts.push(ruleList(name, rules, ahead, "kept"));
    if (excluded.length) {
      parts.push(element("p", {}, say("excluded", excluded.length)), ruleList(name, excluded, {}, "excluded"));
    }
    return element("details", { id: name, open: Boolean(document.getElementById(name)?.open) }, ...parts);
  }

  function show() {
    const { kind, country, regime } = form.elements;
    const profiles = data.profiles.filter((each) => each.kind === kind.value && each.country === country.value);
    const under = (name) => profiles.find((each) => each.regime === name);
    for (const option of regime.options) option.disabled = Boolean(option.value && kind.value) && !under(option.value);
    if (regime.selectedOptions[0].disabled) regime.value = "";
    const profile = under(regime.value);
    const packs = Object.entries(profile?.packs ?? {});
    const weight = ([name, timeline]) => undated(timeline).length + (data.packs[name].binding ? 1000 : 0);
    packs.sort((a, b) => weight(b) - weight(a));
    lists.replaceChildren(...packs.map(([name, timeline]) => packSection(name, timeline)));
    total.textContent = profile ? say("total", lists.querySelectorAll(".kept li").length) : "";
    if (profile?.uncovered) total.append(" ", element("mark", {}, say("uncovered")));
  }

  // The answers stand in the address, so that Back from a rule finds them again and a link can be sent.
  for (const [name, value] of new URLSearchParams(location.search)) {
    const control = form.elements.namedItem(name);
    if (control && (!control.options || value in data[name])) control.value = value;
  }
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", () => {
    history.replaceState(null, "", `?${new URLSearchParams(new FormData(form))}`);
    show();
  });
  document.getElementById("applies").append(form, total, lists);
  show();
};
