// Has the browser make or use a passkey for a form, and posts the answer with it.

/** @type {(text: string) => Uint8Array} */
const decode = (text) => Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));

/** @type {(bytes: ArrayBuffer) => string} */
const encode = (bytes) =>
  btoa(String.fromCharCode(...new Uint8Array(bytes))).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");

/**
 * The options, with bytes where JSON has base64url. Browsers can do this themselves, but password
 * managers that stand in for them cannot always.
 * @param {string} json
 */
function readOptions(json) {
  const options = JSON.parse(json);
  options.challenge = decode(options.challenge);
  for (const named of [options.user ?? [], options.allowCredentials ?? [], options.excludeCredentials ?? []].flat()) {
    named.id = decode(named.id);
  }
  return options;
}

/** @param {PublicKeyCredential} credential */
function writeAnswer({ id, rawId, type, response }) {
  const parts = ["attestationObject", "authenticatorData", "clientDataJSON", "signature", "userHandle"];
  const given = parts.map((name) => [name, Reflect.get(response, name)]).filter(([, bytes]) => bytes);
  const encoded = Object.fromEntries(given.map(([name, bytes]) => [name, encode(bytes)]));
  return JSON.stringify({ id, rawId: encode(rawId), type, response: encoded, extensions: {} });
}

/**
 * @param {HTMLInputElement} field
 * @param {HTMLFormElement} form
 */
async function prepare(field, form) {
  const { ceremony, options = "" } = field.dataset;
  const autofill = new AbortController();

  /** @param {CredentialRequestOptions} [how] */
  async function ask(how) {
    const publicKey = readOptions(options);
    const { credentials } = navigator;
    const answer = await (ceremony === "create" ? credentials.create({ publicKey }) : credentials.get({ publicKey, ...how }));
    field.value = writeAnswer(/** @type {PublicKeyCredential} */ (answer));
    form.submit();
  }

  form.hidden = false;
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    autofill.abort();
    ask().catch((error) => {
      const alert = /** @type {HTMLElement} */ (form.querySelector("[role=alert]"));
      const known = error.name === "InvalidStateError";
      alert.textContent = known ? "This device has a passkey for you already." : "No passkey answered. Try again.";
      alert.hidden = false;
    });
  });
  if (ceremony === "autofill" && (await PublicKeyCredential.isConditionalMediationAvailable?.())) {
    // Nobody has asked for it yet, so its end is no news.
    await ask({ mediation: "conditional", signal: autofill.signal }).catch(() => {});
  }
}

const field = document.querySelector("input[data-ceremony]");
if (field instanceof HTMLInputElement && field.form && "PublicKeyCredential" in window) {
  prepare(field, field.form);
}
