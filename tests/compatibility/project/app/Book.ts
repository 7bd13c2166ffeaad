export class Book {
  id = 0;
  title = '';
  year = 0;

  get label(): string {
    return `${this.title} (${this.year})`;
  }
}
