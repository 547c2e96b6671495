package importer

import (
	"context"
	"errors"
	"slices"

	"claru/internal/collection"
	"claru/internal/dc"
	"claru/internal/intake"
	"claru/internal/msg"
	"claru/internal/revision"
	"claru/store"
)

// open opens a batch. One that is to be numbered is first read for its own identifiers, so that an early record
// is not given what a later one brings.
func (p *planner) open(ctx context.Context, inputs []intake.Input) (*intake.Batch, error) {
	if p.choices.Number && p.store != nil {
		if err := p.reserveIdentifiers(ctx, inputs); err != nil {
			return nil, err
		}
		p.forecast = p.store.Forecast(p.reserved)
	}
	batch, err := p.OpenBatch(ctx, inputs, p.choices)
	if err != nil || p.store == nil {
		return batch, err
	}
	if err := batch.HeedCatalogue(p.store.NumberedIdentifiers(ctx)); err != nil {
		return nil, errors.Join(err, batch.Close())
	}
	return batch, nil
}

func (p *planner) reserveIdentifiers(ctx context.Context, inputs []intake.Input) error {
	batch, err := p.OpenBatch(ctx, inputs, p.choices)
	if err != nil {
		return err
	}
	defer batch.Close()
	p.reserved = store.Reserved{}
	// The second reading reports the notes and faults.
	return batch.Read(ctx, intake.Visitor{
		Note:  func(string, msg.Message) {},
		Fault: func(error) error { return nil },
		Record: func(item intake.Item) error {
			p.reserved.Add(p.Shape(item.Entry, p.choices))
			return nil
		},
	})
}

// complete gives a new record what was chosen of its collection's defaults and next identifier.
func (p *planner) complete(ctx context.Context, plan *importPlan) (err error) {
	record, home := plan.arrived, p.collections.of(plan.arrived)
	filled := collection.WithDefaults(p.Engine, record, home)
	plan.fillable = len(filled.Values) > len(record.Values)
	if p.choices.Defaults {
		record, plan.Defaults = filled, filled.Values[len(record.Values):]
	}
	plan.numberable = !home.PatternInUse().IsZero() && p.AwaitsIdentifier(record)
	if p.choices.Number && plan.numberable {
		plan.Identifier, err = p.forecast.Next(ctx, home)
	}
	if err != nil || len(plan.Defaults) == 0 && plan.Identifier == "" {
		return err
	}
	plan.Record = p.WithIdentifier(p.WithInstitution(record), plan.Identifier)
	if err := p.CheckLimits(msg.English(), plan.Record); err != nil {
		plan.refuse(err)
	}
	return nil
}

// completeStep leaves the identifier to the save, and has the record known by what it arrived with, so that
// importing the same file again finds it whatever the choices and the defaults are by then.
func (p *planner) completeStep(step *revision.Step, plan importPlan) {
	plan.arrived.Files = plan.Record.Files
	step.Fingerprint = new(fingerprintOf(p.Engine, p.WithInstitution(plan.arrived)))
	if plan.Identifier != "" {
		forecast := p.GivenIdentifiers(plan.Record, p.collections.of(plan.Record).PatternInUse())
		step.New.Values = slices.DeleteFunc(slices.Clone(plan.Record.Values), func(v dc.Value) bool { return slices.Contains(forecast, v) })
		step.Numbered, step.Reserved = true, p.reserved
	}
}

func (s *surveyor) countCompletion(plan importPlan) {
	counts := &s.Completion
	counts.Fillable += oneIf(plan.fillable)
	counts.Filled += oneIf(len(plan.Defaults) > 0)
	counts.Numberable += oneIf(plan.numberable)
	counts.Numbered += oneIf(plan.Identifier != "")
	counts.Unnumbered += oneIf(s.choices.Number && s.LacksIdentifier(plan.Record))
}
