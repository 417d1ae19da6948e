// Saves each answer as it is given, and adds keys and dropping. Every page also works without it.
"use strict";

function enableDrop(zone) {
  const input = zone.querySelector("input[type=file]");
  const send = () => {
    if (!input.files.length) return;
    const [file, said] = [input.files[0], zone.dataset];
    const isArchive = said.archive && /\.zip$/i.test(file.name); // it holds photos, and may be larger
    if (file.size > Number(isArchive ? said.archiveLimit : said.limit)) {
      zone.querySelector(".error").textContent = isArchive ? said.archiveTooLarge : said.tooLarge;
      return;
    }
    if (isArchive) zone.action = said.archive;
    zone.submit();
  };
  input.addEventListener("change", send);
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    input.files = event.dataTransfer.files;
    send();
  });
}

// A file that is too large is refused before it is sent, with all that was typed still in place.
function limitSize(input) {
  input.addEventListener("change", () => {
    const large = [...input.files].find((file) => file.size > Number(input.dataset.limit));
    input.setCustomValidity(large ? `${large.name} — ${input.dataset.tooLarge}` : "");
    input.reportValidity();
  });
}

// Ticking a clause means nothing while everything is checked.
function enablePoints(form) {
  form.addEventListener("change", ({ target }) => {
    if (target.name === "clause" && target.checked && form.extent.value === "all") form.extent.value = "chosen";
  });
}

function enableSearch(search) {
  const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  search.addEventListener("input", () => {
    for (const question of document.querySelectorAll(".question")) {
      question.hidden = !folded(question.querySelector("legend").textContent).includes(folded(search.value.trim()));
    }
    for (const group of document.querySelectorAll("#questions section")) {
      group.hidden = !group.querySelector(".question:not([hidden])");
    }
  });
}

function enableQuestions(form) {
  const questions = [...form.querySelectorAll(".question")];
  const isGuided = "guided" in form.dataset;
  const unsaved = new Set();
  let saving = Promise.resolve(); // one request at a time, in the order of the answers

  const inputs = (question) => [...question.querySelectorAll(".options input")];
  const given = (question) => inputs(question).filter((input) => (input.type === "text" ? input.value : input.checked));
  const was = (question) => question.querySelector("input[type=hidden]");

  function bodyOf(changed) {
    const body = new URLSearchParams({ lang: document.documentElement.lang });
    for (const input of changed.flatMap((question) => [was(question), ...given(question)])) body.append(input.name, input.value);
    if (isGuided) questions.forEach((question) => body.append("shown", question.dataset.key));
    return body;
  }

  function fill(question, values) {
    const [boxes, text] = [inputs(question).filter((input) => input.type !== "text"), question.querySelector("[type=text]")];
    boxes.forEach((box) => (box.checked = values.includes(box.value)));
    if (text) text.value = values.find((value) => !boxes.some((box) => box.value === value)) ?? "";
  }

  // An error holds the cursor until it is corrected; another tab's answer, or a doubt, holds it once.
  function holdsCursor(question) {
    const holds = question.matches(".refused, .clashed, .queried");
    question.classList.remove("clashed", "queried");
    return holds;
  }

  function show(reply) {
    for (const question of questions) {
      const saved = reply.saved[question.dataset.key];
      question.classList.toggle("spared", reply.spared.includes(question.dataset.key));
      if (!saved) continue;
      was(question).value = JSON.stringify(saved.held);
      if (saved.clashed) fill(question, saved.held);
      question.classList.toggle("clashed", saved.clashed);
      question.classList.toggle("queried", saved.queried);
      question.classList.toggle("refused", saved.refused);
      question.querySelector("input[type=text]")?.setAttribute("aria-invalid", saved.refused);
      question.querySelector(".note").innerHTML = saved.note;
    }
    document.getElementById("panel").innerHTML = reply.panel;
  }

  async function send() {
    const changed = [...unsaved];
    if (!changed.length) return;
    unsaved.clear();
    try {
      const response = await fetch(form.dataset.save, { method: "POST", body: bodyOf(changed), keepalive: true });
      show(await response.json());
      document.getElementById("unsaved").hidden = true;
    } catch {
      changed.forEach((question) => unsaved.add(question));
      document.getElementById("unsaved").hidden = false;
    }
  }

  const save = () => (saving = saving.then(send));

  function focus(question) {
    const target = question ? given(question)[0] || inputs(question)[0] : document.getElementById("continue");
    target.focus({ preventScroll: true, focusVisible: true });
    (question || target).scrollIntoView({ block: "nearest" });
  }

  // Keys typed while an answer is on its way wait for it: it may spare the very next question.
  let waitingKeys = null;
  async function advance(question) {
    waitingKeys = [];
    await save();
    const later = questions.slice(questions.indexOf(question) + 1);
    const keys = waitingKeys;
    waitingKeys = null;
    if (holdsCursor(question)) return;
    focus(later.find((each) => !each.matches(".spared, [hidden]")));
    keys.forEach(replay);
  }

  function replay(key) {
    const target = document.activeElement;
    if (press(key) || target.type !== "text" || key.length > 1) return;
    target.setRangeText(key, target.selectionStart, target.selectionEnd, "end");
    target.dispatchEvent(new Event("input", { bubbles: true }));
  }

  // Returns whether the key was used.
  function press(key) {
    if (waitingKeys) return waitingKeys.push(key);
    const target = document.activeElement;
    const question = target.closest(".question");
    if (!question || target.tagName !== "INPUT") return false;
    if (key === "Enter") return advance(question);
    if (target.type === "text" && (key !== "?" || target.value)) return false;
    const option = inputs(question).find((input) => input.dataset.shortcut === key.toLowerCase());
    if (!option) return false;
    const isFinal = option.type === "radio" || "sole" in option.dataset;
    if (!(isFinal && option.checked)) option.click();
    return isFinal ? advance(question) : true;
  }

  form.addEventListener("keydown", (event) => {
    const isCommand = event.metaKey || (event.ctrlKey && !event.altKey) || (event.altKey && !event.ctrlKey);
    if (isCommand || (event.key.length > 1 && event.key !== "Enter")) return;
    if (event.repeat && event.target.type !== "text") return event.preventDefault(); // a held key answers one question
    if (press(event.key)) event.preventDefault();
  });

  form.addEventListener("input", ({ target }) => {
    const question = target.closest(".question");
    for (const other of inputs(question)) {
      if (other === target || !(target.checked || target.type === "text")) continue;
      if (!("sole" in target.dataset || "sole" in other.dataset)) continue;
      if (other.type === "text") other.value = "";
      else other.checked = false;
    }
    unsaved.add(question);
    if (target.type !== "text") save();
  });

  form.addEventListener("focusout", save);

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    await save();
    const held = questions.find(holdsCursor);
    if (held) focus(held);
    else if (!unsaved.size) form.submit();
  });

  for (const back of form.querySelectorAll("#back")) {
    back.hidden = false;
    back.addEventListener("click", () => save().then(() => history.back()));
  }

  // Text still being typed when the tab is hidden, reloaded or closed.
  document.addEventListener("visibilitychange", save);
  addEventListener("pagehide", () => unsaved.size && navigator.sendBeacon(form.dataset.save, bodyOf([...unsaved])));
  addEventListener("beforeunload", (event) => document.getElementById("unsaved").hidden || event.preventDefault());
  addEventListener("pageshow", (event) => event.persisted && location.reload());

  const first = form.querySelector(".refused") || (isGuided && questions.find((q) => !given(q).length && !q.matches(".spared")));
  if (first) focus(first);
}

document.querySelectorAll(".drop").forEach(enableDrop);
document.querySelectorAll("input[data-limit]").forEach(limitSize);
document.querySelectorAll("#points").forEach(enablePoints);
document.querySelectorAll("#search").forEach(enableSearch);
document.querySelectorAll("#questions").forEach(enableQuestions);
