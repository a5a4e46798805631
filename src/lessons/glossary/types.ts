export interface Entry {
  name: string;
  /** One or two sentences. Maths stands between dollar signs, as plain text in the paper's letters. */
  meaning: string;
}

export interface Term extends Entry {
  /** The words that stand for it in a text, if not just its name. A plural in s needs no form of its own. */
  forms?: string[];
  /** A field's label that stands for it, though the same word in a sentence need not. */
  label?: string;
}

export interface Sign extends Entry {
  /** Whether the page takes another letter for it when the user's problem has this one. */
  yields?: boolean;
}
