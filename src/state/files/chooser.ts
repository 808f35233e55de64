export const FILE_INPUT_ID = 'open-file';

export function chooseFile(): void {
  document.getElementById(FILE_INPUT_ID)?.click();
}
