// Under a Trusted Types policy, a page takes HTML and workers only from a named source.

interface Policy {
  createHTML(html: string): string;
  createScriptURL(url: string): string;
}

const AS_IT_IS: Policy = { createHTML: (html) => html, createScriptURL: (url) => url };

let policy: Policy | undefined;

/** Vouches for HTML that the Rust side has escaped, and for the address of the script's own worker. */
export function trusted(): Policy {
  const { trustedTypes } = globalThis as {
    trustedTypes?: { createPolicy(name: string, rules: Policy): Policy };
  };
  try {
    policy ??= trustedTypes?.createPolicy("cgviz", AS_IT_IS) ?? AS_IT_IS;
  } catch {
    // The page lists the names that it allows. It may still take plain text.
    policy = AS_IT_IS;
  }
  return policy;
}
