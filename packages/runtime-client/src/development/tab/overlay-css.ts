export const OVERLAY_CSS: string = `
:host { all: initial; }
dialog {
  box-sizing: border-box;
  width: min(920px, 100vw - 24px);
  max-width: none;
  max-height: 86vh;
  margin: 7vh auto auto;
  padding: 0;
  border: 0;
  border-top: 4px solid #ff6b6b;
  border-radius: 10px;
  outline: 0;
  background: #1b1d23;
  color: #e9ebf0;
  color-scheme: dark;
  font: 15px/1.5 system-ui, sans-serif;
  box-shadow: 0 24px 70px #0008;
}
dialog::backdrop { background: #0b0c10b0; }
header, section, footer { padding: 14px 24px; }
header { display: flex; align-items: center; justify-content: space-between; }
section, footer { border-top: 1px solid #32353f; }
footer, summary { color: #a3a9b8; font-size: 13px; }
h1 { margin: 0; font-size: 16px; }
p { margin: 10px 0; overflow-wrap: anywhere; }
button {
  padding: 4px 14px;
  border: 1px solid #4a4f5d;
  border-radius: 6px;
  background: none;
  color: inherit;
  font: inherit;
}
button, summary { cursor: pointer; }
code, pre, .label { font: 13px/1.6 ui-monospace, Menlo, Consolas, monospace; }
code { color: #8fc7ff; }
pre { margin: 10px 0; padding: 10px 0; overflow-x: auto; border-radius: 6px; background: #111217; }
details pre { padding-inline: 12px; }
.origin { display: flex; flex-wrap: wrap; gap: 4px 12px; margin-top: 4px; }
.label { padding: 0 8px; border-radius: 4px; background: #ff6b6b26; color: #ff9d9d; }
.message { font-size: 17px; white-space: pre-wrap; }
.frame { display: grid; color: #a3a9b8; tab-size: 4; }
.frame span { padding: 0 12px; }
.faulty { background: #ff6b6b1f; color: #fff; }
.caret { color: #ff8585; }
.fix b { color: #7ddc9a; }
`;
