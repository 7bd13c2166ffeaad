export class Row {
  constructor(
    readonly id: number,
    public label: string,
  ) {}
}
