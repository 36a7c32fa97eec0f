import sharp from 'sharp';

const [photo = '', out = ''] = process.argv.slice(2);
await sharp(photo).autoOrient().resize(400, 300, { fit: 'inside' }).toFile(out);
