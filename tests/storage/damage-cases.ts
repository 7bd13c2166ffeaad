import { expect, onTestFinished, test, vi } from 'vitest';
import { entries, increment, open, sha256, UNAVAILABLE, type NewSetting } from './support.js';

/** Reaches a record behind the storage's back. */
export interface RawAccess {
  read(setting: string, key: string): Promise<string>;
  write(setting: string, key: string, text: string): Promise<unknown>;
  readSetAside(location: string): Promise<string>;
}

const withHeader = (body: string) => `viewi-record 1 ${sha256(body)}\n${body}`;

const DAMAGE: Record<string, (text: string) => string> = {
  emptied: () => '',
  'cut short': (text) => text.slice(0, -5),
  'one character changed': (text) => text.replace('"41"', '"42"'),
  'not JSON': () => withHeader('{'),
  'without a value': () => withHeader('{"key":"n","updatedAt":1}\n'),
  'of another key': () => withHeader('{"key":"m","updatedAt":1,"value":"7"}\n'),
};

/** What a storage does with a record that it cannot read. */
export function damageCases(newSetting: NewSetting, raw: RawAccess): void {
  async function altered(alter: (text: string) => string) {
    const setting = await newSetting();
    const onDamage = vi.fn();
    const storage = open(setting, { onDamage });
    await storage.update('n', () => '41');
    const text = alter(await raw.read(setting, 'n'));
    await raw.write(setting, 'n', text);
    return { setting, storage, onDamage, text };
  }

  test('a record has the documented format', async () => {
    const setting = await newSetting();
    const storage = open(setting);
    await storage.update('n', () => 'é\n', { ttl: 60_000 });
    const [{ updatedAt, expiresAt }] = await entries(storage);
    expect(await raw.read(setting, 'n')).toBe(
      withHeader(`{"key":"n","updatedAt":${updatedAt},"expiresAt":${expiresAt},"value":"é\\n"}\n`),
    );
  });

  test.each(Object.keys(DAMAGE))('a record %s is set aside, and reported once', async (kind) => {
    const { storage, onDamage, text } = await altered(DAMAGE[kind]);
    expect(await Promise.all([storage.get('n'), storage.get('n')])).toEqual([undefined, undefined]);
    expect(await storage.update('n', increment)).toBe('1');
    expect(onDamage).toHaveBeenCalledOnce();
    const [[{ location, message }]] = onDamage.mock.calls;
    expect(message).toContain(location);
    expect(await raw.readSetAside(location)).toBe(text);
  });

  test.each<[string, (storage: any) => Promise<unknown>]>([
    ['update', (storage) => storage.update('n', increment)],
    ['delete', (storage) => storage.delete('n')],
    ['touch', (storage) => storage.touch('n', { ttl: 1000 })],
    ['list', entries],
    ['sweep', (storage) => storage.sweep()],
  ])('%s keeps and reports a damaged record too', async (_, operation) => {
    const { storage, onDamage, text } = await altered(DAMAGE['cut short']);
    await operation(storage);
    expect(await raw.readSetAside(onDamage.mock.calls[0][0].location)).toBe(text);
  });

  test('if onDamage fails, the damage is printed and the operation goes on', async () => {
    const { storage, onDamage } = await altered(DAMAGE.emptied);
    onDamage.mockRejectedValue(new Error('The reporter is down.'));
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => printed.mockRestore());
    expect(await storage.update('n', increment)).toBe('1');
    expect(printed).toHaveBeenCalledWith(expect.stringContaining('set aside'));
  });

  test('a record of a newer format is refused, and stays where it is', async () => {
    const { setting, storage, onDamage, text } = await altered(() => 'viewi-record 2 abc\n…');
    await expect(storage.get('n')).rejects.toThrow('has format 2');
    await expect(storage.update('n', increment)).rejects.toMatchObject(UNAVAILABLE);
    await expect(storage.delete('n')).rejects.toMatchObject(UNAVAILABLE);
    expect([await entries(storage), await storage.sweep()]).toEqual([[], 0]);
    expect(await raw.read(setting, 'n')).toBe(text);
    expect(onDamage).not.toHaveBeenCalled();
  });
}
