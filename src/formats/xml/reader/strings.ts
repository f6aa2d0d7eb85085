const SPACE = 0x20;

export function isBlank(text: string): boolean {
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) > SPACE) return false;
  return true;
}
