
// Colours comments, strings and keywords of the C family, Rust and Python. It is a guess from
// patterns, so it only paints over the text and never changes the page.
onReady(() => {
  const MOST_LINES = 20000;
  const name = document.querySelector("h1").textContent;
  const python = /\.pyi?$/.test(name);
  const braces = /\.([ch](c|h|pp|xx|\+\+)?|inc|inl|ipp|tcc|cu|mm?|rs|java|kt|cs|go|swift|[cm]?[jt]sx?)$/i.test(name);
  const lines = [...document.querySelectorAll("#source td > code")];
  if (!window.Highlight || !(python || braces) || lines.length > MOST_LINES) return;

  const comment = python ? /#.*/ : /\/\/.*|\/\*[^]*?(?:\*\/|$)/;
  const quoted = python || /[jt]sx?$/.test(name) ? /'(?:\\.|[^'\\\n])*'/ : /'(?:\\.[^'\n]{0,8}|[^'\\\n])'/;
  const string = /"""[^]*?"""|"(?:\\.|[^"\\\n])*"/;
  const words =
    "if else for while do switch case default break continue return goto try catch throw class struct enum " +
    "union namespace template typename using typedef static const constexpr public private protected new " +
    "delete import " + (python ? "def elif except finally raise with from as in not and or lambda yield" : "fn let impl function");
  const token = new RegExp(
    `(${comment.source})|(${string.source}|${quoted.source})|\\b(${words.replaceAll(" ", "|")})\\b`, "g");

  // Only lines in view are painted: thousands of highlights would slow every frame.
  const kinds = ["comment", "literal", "keyword"].map((kind) => CSS.highlights.set(kind, new Highlight()).get(kind));
  const texts = lines.map((line) => line.textContent);
  const tokens = new Map(lines.map((line) => [line, []]));
  let index = 0;
  let lineStart = 0;
  for (const match of texts.join("\n").matchAll(token)) {
    const kind = kinds[match.slice(1).findIndex(Boolean)];
    const end = match.index + match[0].length;
    for (; index < lines.length; lineStart += texts[index++].length + 1) {
      const to = Math.min(end - lineStart, texts[index].length);
      const from = Math.max(match.index - lineStart, 0);
      if (from < to) tokens.get(lines[index]).push({ kind, from, to });
      if (end <= lineStart + texts[index].length) break;
    }
  }

  function locate(line, offset) {
    for (const child of line.childNodes) {
      const text = child.firstChild ?? child;
      if (offset <= text.length) return [text, offset];
      offset -= text.length;
    }
  }

  function paint({ target, isIntersecting }) {
    for (const item of tokens.get(target)) {
      if (isIntersecting && !item.range) {
        const [startContainer, startOffset] = locate(target, item.from);
        const [endContainer, endOffset] = locate(target, item.to);
        item.range = new StaticRange({ startContainer, startOffset, endContainer, endOffset });
      }
      if (item.range) item.kind[isIntersecting ? "add" : "delete"](item.range);
    }
  }

  const observer = new IntersectionObserver((changes) => changes.forEach(paint), { rootMargin: "100% 0px" });
  lines.filter((line) => tokens.get(line).length).forEach((line) => observer.observe(line));
});
