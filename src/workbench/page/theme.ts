/** Light or dark: the system's choice, until the user makes one. */
const STORED_AS = 'geni-theme';
const { style } = document.documentElement;

export function restoreTheme(): void {
  style.colorScheme = localStorage.getItem(STORED_AS) ?? '';
}

export function switchTheme(): void {
  const isDark = style.colorScheme ? style.colorScheme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  localStorage.setItem(STORED_AS, (style.colorScheme = isDark ? 'light' : 'dark'));
}
