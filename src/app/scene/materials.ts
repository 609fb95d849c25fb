import { useThree } from '@react-three/fiber';
import { useEffect, useMemo } from 'react';
import {
  Color,
  CustomBlending,
  DoubleSide,
  LinearSRGBColorSpace,
  OneFactor,
  OneMinusSrcAlphaFactor,
  ShaderMaterial,
} from 'three';
import { LIMITS } from '../../model/limits.ts';

/** Shared by everything that sways. Each level holds ux and uy at the scene's origin, rz, and its height. */
export const SWAY = {
  levels: { value: new Float32Array(4 * (LIMITS.storeys + 1)) },
  roof: { value: 0 },
  amplitude: { value: 0 },
};

// Floors are rigid, so a vertex takes the motion of the two that it lies between.
const PLACEMENT = `
  uniform vec4 levels[${LIMITS.storeys + 1}];
  uniform int roof;
  uniform float amplitude;
  uniform float forward;
  vec4 placed(vec3 point) {
    if (amplitude != 0.0) {
      int below = 0;
      for (int stride = 64; stride > 0; stride /= 2) {
        if (below + stride < roof && levels[below + stride].w <= point.z) below += stride;
      }
      vec4 foot = levels[below], head = levels[below + 1];
      vec3 motion = amplitude * mix(foot.xyz, head.xyz, clamp((point.z - foot.w) / (head.w - foot.w), 0.0, 1.0));
      point.xy += motion.xy + motion.z * vec2(-point.y, point.x);
    }
    return projectionMatrix * modelViewMatrix * vec4(point, 1.0) - vec4(0.0, 0.0, forward, 0.0);
  }`;

const MEMBER_SHADERS = {
  vertexShader: `${PLACEMENT}
    attribute vec4 paint;
    attribute float shade;
    varying vec4 tint;
    void main() {
      tint = vec4(paint.rgb * shade, paint.a);
      gl_Position = abs(paint.a - 0.5) < 0.25 ? vec4(2.0, 2.0, 2.0, 1.0) : placed(position);
    }`,
  // At a half, the fourth channel hides a face. At one it turns on the hatching,
  // which is laid out on the screen so that it shows at any zoom.
  fragmentShader: `
    uniform float pitch;
    uniform vec2 strength;
    varying vec4 tint;
    void main() {
      float stripe = step(fract((gl_FragCoord.x - gl_FragCoord.y) / pitch), 0.28);
      #ifdef STRIPES
      if (stripe == 0.0) discard;
      stripe = 0.0;
      #endif
      gl_FragColor = vec4(tint.rgb * (1.0 - 0.45 * stripe * tint.a), 1.0) * mix(strength.x, strength.y, tint.a);
    }`,
};

const INK_SHADERS = {
  vertexShader: `${PLACEMENT} void main() { gl_Position = placed(position); }`,
  fragmentShader: `uniform vec3 ink; uniform float opacity; void main() { gl_FragColor = vec4(ink, opacity); }`,
};

// Each instance is a straight length of bar: a unit tube, stretched between two points.
const BAR_SHADERS = {
  vertexShader: `${PLACEMENT}
    uniform vec3 inks[2];
    attribute vec4 start;
    attribute vec4 end;
    varying vec3 tint;
    void main() {
      vec3 along = normalize(end.xyz - start.xyz);
      vec3 across = normalize(cross(along, abs(along.z) < 0.9 ? vec3(0.0, 0.0, 1.0) : vec3(1.0, 0.0, 0.0)));
      vec3 outwards = position.z * across + position.x * cross(along, across);
      tint = inks[int(end.w)] * (0.65 + 0.35 * abs((normalMatrix * outwards).z));
      gl_Position = placed(mix(start.xyz, end.xyz, position.y + 0.5) + start.w * outwards);
    }`,
  fragmentShader: `varying vec3 tint; void main() { gl_FragColor = vec4(tint, 1.0); }`,
};

/** Blends without `transparent`, which would put it after the opaque members. */
const UNDERLAY = {
  blending: CustomBlending,
  blendSrcAlpha: OneFactor,
  blendDstAlpha: OneMinusSrcAlphaFactor,
  depthWrite: false,
};
const LAYERS = {
  under: UNDERLAY,
  among: { transparent: true },
  over: { transparent: true, depthTest: false, side: DoubleSide, forceSinglePass: true },
} as const;

/** How far each layer is brought towards the eye, in clip depth. Each step is more than any building is deep. */
const FORWARD = { inPlace: 0, walls: 0.3, selection: 0.55, bars: 0.8 };
export type Depth = keyof typeof FORWARD;

/** The shaders write colours out unconverted. */
const rawColour = (ink: string): Color => new Color().setStyle(ink, LinearSRGBColorSpace);

function useKept(material: ShaderMaterial, depth: Depth): ShaderMaterial {
  const invalidate = useThree((state) => state.invalidate);
  useEffect(() => () => material.dispose(), [material]);
  useEffect(() => {
    Object.assign(material.uniforms.forward, { value: FORWARD[depth] });
    invalidate();
  }, [material, depth, invalidate]);
  return material;
}

/**
 * Below a `strength` of 1 the members fade into the page. Those that fail have a strength of their own.
 * A `veil` hides nothing, and `stripes` are the hatching alone.
 */
export function useMemberMaterial(
  depth: Depth,
  strength: number,
  failing = 1,
  look?: 'veil' | 'stripes',
): ShaderMaterial {
  const pixelRatio = useThree((state) => state.viewport.dpr);
  const material = useMemo(() => {
    const uniforms = {
      ...SWAY,
      forward: { value: 0 },
      strength: { value: [strength, failing] },
      pitch: { value: 10 * pixelRatio },
    };
    const defines = look === 'stripes' ? { STRIPES: 1 } : {};
    const behindEdges = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };
    return new ShaderMaterial({ ...MEMBER_SHADERS, ...behindEdges, uniforms, defines, depthWrite: look !== 'veil' });
  }, [pixelRatio, strength, failing, look]);
  return useKept(material, depth);
}

/** One flat colour, for lines and veils. */
export function useInk(
  ink: string,
  opacity: number,
  layer: keyof typeof LAYERS,
  depth: Depth = 'inPlace',
): ShaderMaterial {
  const material = useMemo(() => {
    const uniforms = { ...SWAY, forward: { value: 0 }, ink: { value: rawColour(ink) }, opacity: { value: opacity } };
    return new ShaderMaterial({ ...INK_SHADERS, ...LAYERS[layer], uniforms });
  }, [ink, opacity, layer]);
  return useKept(material, depth);
}

export function useBarMaterial(bar: string, tie: string): ShaderMaterial {
  const material = useMemo(() => {
    const uniforms = {
      ...SWAY,
      forward: { value: 0 },

      inks: { value: [bar, tie].map(rawColour) },
    };
    return new ShaderMaterial({ ...BAR_SHADERS, uniforms });
  }, [bar, tie]);
  return useKept(material, 'bars');
}
