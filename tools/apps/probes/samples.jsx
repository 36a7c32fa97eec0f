// Shows the manual's samples for a page. The set-up copies them beside this file, as they are written.
'use client';

import { useEffect } from 'react';
import './init';
import './view';
import './page.js';
import { Avatar } from './avatar';
import { Banner } from './banner';

export default function Samples() {
  useEffect(() => {
    import('./into');
  }, []);
  return (
    <div id="samples">
      <img id="into" alt="" style={{ width: 240, height: 180 }} />
      <Avatar id="7" name="Ada" viewer="ada" />
      <Banner src="/photos/1.jpg" />
      <image-view src="/photos/1.jpg" alt="A lake" style={{ width: 240, height: 180 }} />
      <style>{'#samples header { width: 240px; height: 180px; background-size: cover }'}</style>
    </div>
  );
}
