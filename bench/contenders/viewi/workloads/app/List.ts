import { BaseComponent } from 'viewi';
import { makeRows } from '../../../../data/rows.js';
import { Row } from './Row.js';

const toRow = (id: number, label: string): Row => new Row(id, label);

export class List extends BaseComponent {
  rows: Row[] = [];
  selected = 0;

  rendered(): void {
    dispatchEvent(new Event('hydrated'));
  }

  create(count: number): void {
    this.rows = makeRows(count, toRow);
  }

  append(): void {
    this.rows.push(...makeRows(1000, toRow));
  }

  update(): void {
    const { rows } = this;
    for (let index = 0; index < rows.length; index += 10) rows[index].label += ' !';
  }

  swap(): void {
    const { rows } = this;
    [rows[1], rows[998]] = [rows[998], rows[1]];
  }

  remove(row: Row): void {
    this.rows.splice(this.rows.indexOf(row), 1);
  }
}
