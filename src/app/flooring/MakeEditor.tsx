import { Minus } from 'lucide-react';
import { inTurn, write, type Edit } from '../../model/edits/edit.ts';
import { toMaterial, toSystem, toUse, withoutLayer, type Make, type MakeChange } from '../../model/edits/make.ts';
import { isDeck } from '../../model/edits/slabs.ts';
import { imposedOn, joistsOf, joistsWeight, layerWeight, structureWeight } from '../../model/floors/weights.ts';
import type { Quantity } from '../../model/message.ts';
import { valueAt, type Path } from '../../model/problem.ts';
import { FLOOR_SYSTEMS, type FloorSystem } from '../../model/schema/floors.ts';
import { DEFAULTS, settingsOf } from '../../model/settings.ts';
import { LooseNumber } from '../editors/LooseNumber.tsx';
import { commitField, useDoubt } from '../fields/binding.ts';
import { ChoiceField } from '../fields/fields.tsx';
import { IconButton } from '../fields/IconButton.tsx';
import { commitOrAnnounce } from '../state/editing.ts';
import { useApp } from '../state/store.ts';
import { t, translator } from '../words.ts';
import { Adder } from './Adder.tsx';
import { BUILD_UP_NAMES, BUILD_UPS, optionsOn, stockEntry, toBuildUp } from './catalogue.ts';
import { joistsName, loadsOf } from './make-words.ts';
import { loadFigure } from './names.ts';

/** Of a slab, or of a floor type. */
export interface MakeProps {
  make: Make;
  path: Path;
  change(how: MakeChange): Edit;
}

const JOIST_SIZES = [
  { block: 0.12, topping: 0.04 },
  { block: 0.16, topping: 0.04 },
  { block: 0.16, topping: 0.05 },
  { block: 0.2, topping: 0.04 },
  { block: 0.2, topping: 0.05 },
  { block: 0.25, topping: 0.05 },
];

const useProject = () => useApp(({ history }) => history.present);

interface NumberProps extends MakeProps {
  label: string;
  field: Path;
  quantity: Quantity;
  /** What holds while the field is empty. Without it a value is required. */
  fallback?: number | string;
  bare?: boolean;
}

function MakeNumber({ make, path, change, label, field, quantity, fallback, bare }: NumberProps) {
  const place = [...path, ...field];
  const doubt = useDoubt(place);
  const set = (typed: number | undefined): string | undefined =>
    commitField(
      change((draft) => write(draft, field, typed)),
      place,
      label,
      quantity,
    );
  return (
    <LooseNumber
      {...{ label, quantity, doubt, bare }}
      value={valueAt(make, field) as number | undefined}
      placeholder={fallback}
      onValue={set}
      onClear={fallback === undefined ? undefined : () => set(undefined)}
    />
  );
}

/** `mixed`: several slabs are meant, and they differ. */
export function SystemField({ make, path, change, mixed }: MakeProps & { mixed?: boolean }) {
  return (
    <ChoiceField<string>
      label={t('flooring.system.label')}
      path={[...path, 'system']}
      value={mixed ? t('draw.group.mixed') : (make.system ?? 'none')}
      options={[...FLOOR_SYSTEMS, 'none' as const].map((value) => ({ value, label: t(`flooring.system.${value}`) }))}
      edit={(system) => change(toSystem(system === 'none' ? undefined : (system as FloorSystem)))}
    />
  );
}

export function UseField({ make, path, change, mixed }: MakeProps & { mixed?: boolean }) {
  const library = useProject().building?.library;
  return (
    <ChoiceField<string>
      label={t('flooring.useLabel')}
      path={[...path, 'use']}
      value={mixed ? t('draw.group.mixed') : (make.use ?? '')}
      options={[{ value: '', label: t('edit.notGiven') }, ...optionsOn(library, 'uses')]}
      edit={(use) => inTurn([stockEntry('uses', use), change(toUse(use || undefined))])}
    />
  );
}

/** Those of a floor for a floor, and so for a balcony or a stair. */
export function ReadyBuildUps({ make, change }: MakeProps) {
  const names = BUILD_UP_NAMES.filter((name) => (isDeck(make) ? isDeck(BUILD_UPS[name]) : name === make.system));
  return (
    <Adder
      label={t('flooring.ready')}
      options={names.map((value) => ({ value, label: t(`flooring.buildUp.${value}`) }))}
      edit={(name) => change(toBuildUp(name))}
    />
  );
}

function JoistFields(props: MakeProps) {
  const { make, path, change } = props;
  const { block, topping } = joistsOf(make.joists);
  const own = joistsWeight({ ...make.joists, weight: undefined }, settingsOf(useProject()));
  return (
    <>
      <ChoiceField<object | string>
        label={t('flooring.joists.size')}
        path={[...path, 'joists']}
        value={JOIST_SIZES.find((it) => it.block === block && it.topping === topping) ?? joistsName(make.joists)}
        options={JOIST_SIZES.map((value) => ({ value, label: joistsName(value) }))}
        edit={(sizes) =>
          change((draft) => {
            draft.joists = { ...draft.joists, ...(sizes as object) };
            // A typed weight was that of the other size.
            delete draft.joists.weight;
          })
        }
      />
      <div className="sizes four">
        {(['block', 'topping', 'width', 'spacing'] as const).map((size) => (
          <MakeNumber
            key={size}
            {...props}
            label={t(`flooring.joists.${size}`)}
            field={['joists', size]}
            quantity="length"
            fallback={DEFAULTS.joists[size]}
          />
        ))}
      </div>
      <MakeNumber
        {...props}
        label={t('flooring.ownWeight')}
        field={['joists', 'weight']}
        quantity="pressure"
        fallback={Math.round(own * 100) / 100}
      />
    </>
  );
}

export function StructureFields(props: MakeProps) {
  const { system } = props.make;
  return (
    <>
      <SystemField {...props} />
      {system === 'hollow-block' ? (
        <JoistFields {...props} />
      ) : (
        <MakeNumber
          {...props}
          label={t('edit.thickness')}
          field={['thickness']}
          quantity="length"
          fallback={system ? undefined : t('edit.none')}
        />
      )}
      {!system && <p className="muted">{t('flooring.loadAlone')}</p>}
    </>
  );
}

function Layers(props: MakeProps) {
  const { make, path, change } = props;
  const library = useProject().building?.library;
  const options = optionsOn(library, 'materials');
  const { layers = [] } = make;
  const put = (index: number, id: string): Edit => inTurn([stockEntry('materials', id), change(toMaterial(index, id))]);
  return (
    <>
      {layers.map((layer, i) => (
        <div key={i} className="layer">
          <ChoiceField
            label={t('flooring.layer', { number: i + 1 })}
            path={[...path, 'layers', i, 'material']}
            value={layer.material}
            options={options}
            edit={(id) => put(i, id)}
          />
          {layer.thickness !== undefined && (
            <MakeNumber
              {...props}
              bare
              label={t('flooring.layerThickness', { number: i + 1 })}
              field={['layers', i, 'thickness']}
              quantity="length"
            />
          )}
          <output dir="ltr">{loadFigure(layerWeight(layer, library))}</output>
          <IconButton
            icon={Minus}
            label={t('flooring.removeLayer', { number: i + 1 })}
            onPress={() => commitOrAnnounce(change(withoutLayer(i)))}
          />
        </div>
      ))}
      <Adder label={t('flooring.addLayer')} options={options} edit={(id) => put(layers.length, id)} />
    </>
  );
}

function Totals({ make }: { make: Make }) {
  const project = useProject();
  const { dead, live } = loadsOf(make, project);
  const rows = [
    ['flooring.ownWeight', structureWeight(make, settingsOf(project))],
    [make.system === 'stair' ? 'flooring.total.landing' : 'flooring.total.dead', dead],
    ['flooring.total.live', live],
  ] as const;
  return (
    <dl className="totals">
      {rows.map(([name, load]) => (
        <div key={name}>
          <dt>{t(name)}</dt>
          <dd dir="ltr">
            {loadFigure(load)} <span className="unit">{translator.unit('pressure')}</span>
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** The layers with what each weighs, the typed loads, the use, and what they all come to. */
export function BuildUpFields(props: MakeProps) {
  const { make } = props;
  const ofUse = imposedOn({ use: make.use }, useProject().building?.library).live;
  return (
    <>
      <ReadyBuildUps {...props} />
      <Layers {...props} />
      <MakeNumber
        {...props}
        label={t(make.layers ? 'flooring.otherDead' : 'edit.dead')}
        field={['dead']}
        quantity="pressure"
        fallback={0}
      />
      <UseField {...props} />
      <MakeNumber {...props} label={t('edit.live')} field={['live']} quantity="pressure" fallback={ofUse} />
      <Totals make={make} />
    </>
  );
}
