/** Something the server says: a code and arguments, and its wording in both languages. */
interface Message {
  code: string;
  arguments?: Record<string, string | number | Message | Message[]>;
  en: string;
  pt: string;
}
