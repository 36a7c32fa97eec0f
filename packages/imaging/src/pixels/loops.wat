;; The inner loops of the pixel maths. Each has a twin in TypeScript, which says what it is for.
;; Parameters are byte addresses. Every loop runs at least once, from $at up to $end.
(module
  (memory (export "memory") 64 64)

  ;; `mapChannels` in color-pass.ts. The three tables of 256 numbers start at address 0.
  (func (export "mapChannels") (param $at i32) (param $end i32)
    (loop $pixels
      (i32.store (local.get $at)
        (i32.or
          (i32.shl (i32.load8_u offset=3 (local.get $at)) (i32.const 24))
          (i32.or
            (i32.load (i32.shl (i32.load8_u (local.get $at)) (i32.const 2)))
            (i32.or
              (i32.load offset=1024 (i32.shl (i32.load8_u offset=1 (local.get $at)) (i32.const 2)))
              (i32.load offset=2048 (i32.shl (i32.load8_u offset=2 (local.get $at)) (i32.const 2)))))))
      (br_if $pixels (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 4))) (local.get $end)))))

  ;; `mapGrey` in color-pass.ts. The table by grey follows the other three.
  (func (export "mapGrey") (param $at i32) (param $end i32)
    (local $grey i32)
    (loop $pixels
      (local.set $grey
        (i32.add
          (i32.load (i32.shl (i32.load8_u (local.get $at)) (i32.const 2)))
          (i32.add
            (i32.load offset=1024 (i32.shl (i32.load8_u offset=1 (local.get $at)) (i32.const 2)))
            (i32.load offset=2048 (i32.shl (i32.load8_u offset=2 (local.get $at)) (i32.const 2))))))
      (i32.store (local.get $at)
        (i32.or
          (i32.shl (i32.load8_u offset=3 (local.get $at)) (i32.const 24))
          (i32.load offset=3072
            (i32.shl (i32.shr_u (i32.add (local.get $grey) (i32.const 8)) (i32.const 4)) (i32.const 2)))))
      (br_if $pixels (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 4))) (local.get $end)))))

  ;; `mixRows` in stretch.ts, in place and four pixels at a time. $share is in 256ths.
  (func (export "mixRows") (param $at i32) (param $end i32) (param $below i32) (param $share i32)
    (local $weight v128) (local $a v128) (local $b v128) (local $low v128) (local $high v128)
    (local.set $weight (i16x8.splat (i32.shl (local.get $share) (i32.const 7))))
    (loop $pixels
      (local.set $a (v128.load (local.get $at)))
      (local.set $b (v128.load (local.get $below)))
      (local.set $low (i16x8.extend_low_i8x16_u (local.get $a)))
      (local.set $high (i16x8.extend_high_i8x16_u (local.get $a)))
      (v128.store (local.get $at)
        (i8x16.narrow_i16x8_u
          (i16x8.add (local.get $low)
            (i16x8.q15mulr_sat_s (local.get $weight)
              (i16x8.sub (i16x8.extend_low_i8x16_u (local.get $b)) (local.get $low))))
          (i16x8.add (local.get $high)
            (i16x8.q15mulr_sat_s (local.get $weight)
              (i16x8.sub (i16x8.extend_high_i8x16_u (local.get $b)) (local.get $high))))))
      (local.set $below (i32.add (local.get $below) (i32.const 16)))
      (br_if $pixels (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end)))))

  ;; `addPremultipliedRow` in convolve.ts. $sums has four floats for each pixel.
  (func (export "addRow") (param $at i32) (param $end i32) (param $sums i32) (param $weight f32)
    (local $weights v128) (local $pixel v128)
    (local.set $weights (f32x4.splat (local.get $weight)))
    (loop $pixels
      (local.set $pixel (v128.load32_zero (local.get $at)))
      ;; (r, g, b, 1) times (a, a, a, a), as 32-bit lanes. Bytes from 16 up come from the second operand.
      (local.set $pixel
        (i16x8.mul
          (i8x16.shuffle 0 17 17 17  1 17 17 17  2 17 17 17  16 17 17 17 (local.get $pixel) (v128.const i32x4 1 0 0 0))
          (i32x4.splat (i32.load8_u offset=3 (local.get $at)))))
      (v128.store (local.get $sums)
        (f32x4.add
          (v128.load (local.get $sums))
          (f32x4.mul (f32x4.convert_i32x4_s (local.get $pixel)) (local.get $weights))))
      (local.set $sums (i32.add (local.get $sums) (i32.const 16)))
      (br_if $pixels (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 4))) (local.get $end)))))

  ;; What `addRow` makes of several rows, four pixels and two rows at a time. $at and $end count within a row.
  ;; For each pair of rows, $taps has their addresses and their two 16-bit weights, in 16,384ths.
  ;; Returns 0 if a pixel is not opaque, and then the sums are of no use.
  (func (export "sumOpaqueRows") (param $at i32) (param $end i32) (param $sums i32) (param $taps i32) (param $tapsEnd i32) (result i32)
    (local $tap i32) (local $a v128) (local $b v128) (local $pairs v128) (local $weights v128) (local $all v128) (local $scale v128)
    (local $sum0 v128) (local $sum1 v128) (local $sum2 v128) (local $sum3 v128)
    (local.set $all (v128.const i32x4 -1 -1 -1 -1))
    (local.set $scale (f32x4.div (v128.const f32x4 255 255 255 1) (v128.const f32x4 16384 16384 16384 16384)))
    (loop $pixels
      (local.set $sum0 (local.tee $sum1 (local.tee $sum2 (local.tee $sum3 (v128.const i32x4 0 0 0 0)))))
      (local.set $tap (local.get $taps))
      (loop $rows
        (local.set $a (v128.load (i32.add (local.get $at) (i32.load (local.get $tap)))))
        (local.set $b (v128.load (i32.add (local.get $at) (i32.load offset=4 (local.get $tap)))))
        (local.set $weights (v128.load32_splat offset=8 (local.get $tap)))
        (local.set $all (v128.and (local.get $all) (v128.and (local.get $a) (local.get $b))))
        (local.set $pairs (i8x16.shuffle 0 16 1 17 2 18 3 19 4 20 5 21 6 22 7 23 (local.get $a) (local.get $b)))
        (local.set $sum0 (i32x4.add (local.get $sum0) (i32x4.dot_i16x8_s (local.get $weights) (i16x8.extend_low_i8x16_u (local.get $pairs)))))
        (local.set $sum1 (i32x4.add (local.get $sum1) (i32x4.dot_i16x8_s (local.get $weights) (i16x8.extend_high_i8x16_u (local.get $pairs)))))
        (local.set $pairs (i8x16.shuffle 8 24 9 25 10 26 11 27 12 28 13 29 14 30 15 31 (local.get $a) (local.get $b)))
        (local.set $sum2 (i32x4.add (local.get $sum2) (i32x4.dot_i16x8_s (local.get $weights) (i16x8.extend_low_i8x16_u (local.get $pairs)))))
        (local.set $sum3 (i32x4.add (local.get $sum3) (i32x4.dot_i16x8_s (local.get $weights) (i16x8.extend_high_i8x16_u (local.get $pairs)))))
        (br_if $rows (i32.lt_u (local.tee $tap (i32.add (local.get $tap) (i32.const 12))) (local.get $tapsEnd))))
      (v128.store offset=0 (local.get $sums) (f32x4.mul (f32x4.convert_i32x4_s (local.get $sum0)) (local.get $scale)))
      (v128.store offset=16 (local.get $sums) (f32x4.mul (f32x4.convert_i32x4_s (local.get $sum1)) (local.get $scale)))
      (v128.store offset=32 (local.get $sums) (f32x4.mul (f32x4.convert_i32x4_s (local.get $sum2)) (local.get $scale)))
      (v128.store offset=48 (local.get $sums) (f32x4.mul (f32x4.convert_i32x4_s (local.get $sum3)) (local.get $scale)))
      (local.set $sums (i32.add (local.get $sums) (i32.const 64)))
      (br_if $pixels (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))
    (i32x4.all_true (i32x4.ge_u (local.get $all) (i32x4.splat (i32.const 0xff000000)))))

  ;; `writePremultipliedRow` in convolve.ts.
  ;; For each pixel, $taps has the address of its first sum, a count, and that many weights.
  (func (export "writeRow") (param $at i32) (param $end i32) (param $taps i32)
    (local $sums i32) (local $left i32) (local $total v128) (local $alpha v128)
    (loop $pixels
      (local.set $sums (i32.load (local.get $taps)))
      (local.set $left (i32.load offset=4 (local.get $taps)))
      (local.set $taps (i32.add (local.get $taps) (i32.const 8)))
      (local.set $total (v128.const f32x4 0 0 0 0))
      (loop $weights
        (local.set $total
          (f32x4.add (local.get $total) (f32x4.mul (v128.load (local.get $sums)) (v128.load32_splat (local.get $taps)))))
        (local.set $sums (i32.add (local.get $sums) (i32.const 16)))
        (local.set $taps (i32.add (local.get $taps) (i32.const 4)))
        (br_if $weights (local.tee $left (i32.sub (local.get $left) (i32.const 1)))))
      (local.set $alpha (f32x4.splat (f32x4.extract_lane 3 (local.get $total))))
      ;; Divided by (a, a, a, 1) and rounded, or zero where the alpha would round to zero.
      (local.set $total
        (v128.and
          (f32x4.gt (local.get $alpha) (v128.const f32x4 0.5 0.5 0.5 0.5))
          (i32x4.trunc_sat_f32x4_s
            (f32x4.nearest (f32x4.div (local.get $total) (f32x4.replace_lane 3 (local.get $alpha) (f32.const 1)))))))
      (local.set $total (i16x8.narrow_i32x4_s (local.get $total) (local.get $total)))
      (v128.store32_lane 0 (local.get $at) (i8x16.narrow_i16x8_u (local.get $total) (local.get $total)))
      (br_if $pixels (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 4))) (local.get $end)))))
)
