import { openAsBlob } from 'node:fs';

/** A file as multer or formidable describes it. */
interface Upload {
  fieldname?: string;
  originalname?: string;
  originalFilename?: string;
  mimetype?: string | null;
  buffer?: Uint8Array;
  path?: string;
  filepath?: string;
}

/**
 * Where multipart parsers leave files. A description is never taken from the parsed body, since a
 * visitor could write one there, with the path of any file.
 */
export interface UploadHolder {
  file?: Upload;
  files?: Upload[] | Record<string, Upload | Upload[]> | null;
}

/** The files that a host's parser took out of a form, each with the name of its field. */
export function uploadsOf({ file, files }: UploadHolder): Promise<[string, File][]> {
  const groups = Object.entries<Upload | Upload[]>(file ? { file } : (files ?? {}));
  const uploads = groups.flatMap(([key, group]) =>
    [group].flat().map((upload) => restore(upload.fieldname ?? key, upload)),
  );
  return Promise.all(uploads);
}

async function restore(field: string, upload: Upload): Promise<[string, File]> {
  const path = upload.path ?? upload.filepath;
  const content = path ? await openAsBlob(path) : upload.buffer;
  if (!content) {
    throw new Error(
      `The host's parser has taken the upload ${JSON.stringify(field)}, and Viewi cannot ` +
        "read it back. Keep that parser off Viewi's routes.",
    );
  }
  const name = upload.originalname ?? upload.originalFilename ?? '';
  return [field, new File([content as BlobPart], name, { type: upload.mimetype ?? '' })];
}
