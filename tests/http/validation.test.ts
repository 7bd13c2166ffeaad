import { expect, test } from 'vitest';
import * as z from 'zod';
import { fieldErrors, HttpError, validate } from '../../dist/core/src/index.js';

const Book = z.object({
  title: z.string().trim().min(1, 'Give a title.'),
  tags: z.array(z.string('Not text.')),
});

test('validate gives the output of the schema, or errors by field', async () => {
  expect(await validate(Book, { title: ' A ', tags: [] })).toEqual({ title: 'A', tags: [] });
  expect(await validate(Book, { title: '', tags: [1] }).catch(fieldErrors)).toEqual({
    title: 'Give a title.',
    'tags.0': 'Not text.',
  });
  await expect(validate({} as never, 1)).rejects.toThrow('validate takes a Standard Schema');
});

test("fieldErrors reads a server's 422, and throws anything else again", () => {
  const errors = { title: 'Taken.' };
  expect(fieldErrors(new HttpError(422, { status: 422, errors }))).toEqual(errors);
  for (const other of [
    new HttpError(500, { errors }),
    new HttpError(422),
    new HttpError(422, { errors: ['Taken.'] }),
    new TypeError('A slip.'),
  ])
    expect(() => fieldErrors(other)).toThrow(other);
});
