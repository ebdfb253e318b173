"""The rules of the connection: the bill, the limits, solar, and the bans on trading with it."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, Ints
from ..mip import ranks
from ..mip.builder import Builder, ColumnKind
from ..mip.flows import Flows, Load, PaidPeak, Part, Store
from ..mip.linear import Linear
from ..mip.site import Site, can_stand_still, may_charge_from_grid, may_export


def add_curtailment(builder: Builder, site: Site) -> Part:
    most_w = site.clipped_w
    if site.scenario.grid.curtail_pv:
        # Solar is worth keeping, unless a price says otherwise or there may be too much of it.
        spare_w = -site.fixed_w - site.override_w.sum(axis=0) > site.export_limit_w
        paid_ahead = np.logical_or.accumulate(site.buy[::-1] < 0)[::-1]
        most_w = np.where(paid_ahead | (site.sell < 0) | spare_w, site.pv_w, most_w)
    slots = np.flatnonzero(most_w)
    curtailed = builder.add(slots, most_w[slots] / 1000)
    builder.minimise(curtailed * (ranks.LITTLE_CURTAILMENT / max(most_w.sum() / 1000, 1)))
    return curtailed.gathered(slots, site.slots), most_w / 1000


def add_grid(builder: Builder, flows: Flows, *, strict: bool) -> Linear:
    """Returns the import, at least in the slots where a price or a tariff depends on it."""
    _import_limit(builder, flows)
    _export_limit(builder, flows)
    _inverter_limit(builder, flows, strict)
    _inverter_charge_limit(builder, flows)
    _only_surplus(builder, flows)
    _no_grid_charge(builder, flows)
    _no_battery_export(builder, flows)
    return _bill(builder, flows)


def _bill(builder: Builder, flows: Flows) -> Linear:
    site, (net, least_kw, most_kw) = flows.site, flows.net
    matters = (site.buy != site.sell) | (site.scenario.grid.peak is not None)
    slots = np.flatnonzero(matters & (least_kw < 0) & (most_kw > 0))
    bought = builder.add(slots, most_kw[slots]).gathered(slots, site.slots)
    builder.at_most(net[slots], bought[slots])
    imported = bought + net * (least_kw >= 0).astype(float)
    builder.minimise((net * site.sell + imported * (site.buy - site.sell)) * site.hours)
    _import_or_export(builder, flows, bought, slots[site.sell[slots] > site.buy[slots]])
    _tasks_are_not_spread(builder, flows, imported, matters & (most_kw > 0))
    return imported


def _import_or_export(builder: Builder, flows: Flows, bought: Linear, slots: Ints) -> None:
    """Where export pays more than import costs, a slot must not do both."""
    site, (net, least_kw, most_kw) = flows.site, flows.net
    most_out = np.maximum(site.export_limit_w / 1000, -flows.fixed_kw - flows.curtailed[1])
    # A slot that cannot export needs no choice.
    shut, slots = slots[most_out[slots] <= 0], slots[most_out[slots] > 0]
    builder.at_most(bought[shut], net[shut])
    if not len(slots):
        return
    importing = builder.add(slots, kind=ColumnKind.STATE)
    flows.trading = slots, importing
    net_if = _in_case(builder, slots, importing, flows.fixed_kw, flows.taking, flows.giving)
    builder.at_most(bought[slots], net_if)
    forced_kw = (site.fixed_w + site.clipped_w)[slots] / 1000
    most_in = np.maximum(site.import_limit_w[slots] / 1000, forced_kw).clip(0, most_kw[slots])
    builder.at_most(bought[slots], importing * most_in)
    builder.at_most((bought - net)[slots], (1 - importing) * np.minimum(most_out, -least_kw)[slots])


def _in_case(
    builder: Builder,
    slots: Ints,
    case: Linear,
    fixed_kw: Floats,
    plus: list[Part],
    less: list[Part],
) -> Linear:
    """At most a sum of flows where that choice is 1, and 0 where it is not.

    Each flow gets a share in the case, which makes the slot's relaxation tight.
    """
    shares = [case * fixed_kw[slots]]
    for sign, parts in ((1, plus), (-1, less)):
        for flow, most_kw in parts:
            places = np.flatnonzero(most_kw[slots])
            there, most = slots[places], most_kw[slots[places]]
            share = builder.add(there, most)
            if sign > 0:
                builder.at_most(share, flow[there])
                builder.at_most(share, case[places] * most)
            else:
                builder.at_most(flow[there] - share, (1 - case[places]) * most)
            shares.append(share.gathered(places, len(slots)) * sign)
    return Linear.sum(shares, len(slots))


def _tasks_are_not_spread(builder: Builder, flows: Flows, imported: Linear, where: Bools) -> None:
    """Stops the relaxation from running a task thinly on scarce solar or battery power."""
    if not flows.loads:
        return
    given, most_given_kw = flows.sum(flows.giving)
    taken, most_taken_kw = flows.sum(flows.charging)
    surplus_kw = -flows.fixed_kw
    _cap_above(builder, flows, surplus_kw * where, imported + given)
    if flows.stores:
        _cap_above(builder, flows, (surplus_kw + most_given_kw) * where, imported)
        supply = imported + given - taken + most_taken_kw
        _cap_above(builder, flows, (surplus_kw - most_taken_kw) * where, supply)


def _cap_above(builder: Builder, flows: Flows, level_kw: Floats, supply: Linear) -> None:
    """What tasks draw above a positive level needs that supply. It cuts off no real plan."""
    on, on_kw = flows.on
    above_kw = np.maximum(on_kw - level_kw[on.rows], 0) * (level_kw[on.rows] > 0)
    if not len(terms := np.flatnonzero(above_kw)):
        return
    factors = on.factors[terms] * above_kw[terms]
    beyond = Linear(np.zeros(len(on)), on.rows[terms], on.columns[terms], factors)
    slots = np.flatnonzero(np.bincount(beyond.rows))
    builder.at_most(beyond[slots], supply[slots])


def add_paid_peak(builder: Builder, flows: Flows, paid_peak: PaidPeak) -> None:
    """Stops the relaxation from running a task thinly under a capacity tariff's peak.

    What a task draws above the peak that is paid for comes from a battery or from the rise, and
    the rise is there only in as many slots as such tasks run.
    """
    site = flows.site
    spare_kw = np.zeros(site.slots)
    spare_kw[paid_peak.slots] = (paid_peak.paid_kw - flows.fixed_kw[paid_peak.slots]).clip(0)
    count, crowded = 0.0, np.zeros(site.slots, dtype=bool)
    for load in flows.loads:
        there = load.on.rows[(spare_kw[load.on.rows] > 0) & (load.on_kw > spare_kw[load.on.rows])]
        if len(there):
            rest_kw = load.job.rest_w / 1000
            count += rest_kw.sum() / load.on_kw.min() if load.job.variable else len(rest_kw)
            crowded[there] = True
    if not len(slots := np.flatnonzero(crowded)):
        return
    risen = builder.add(slots, flows.sum(flows.tasks)[1][slots])
    builder.at_most(risen.total(), paid_peak.rise * count)
    given, _ = flows.sum(flows.giving)
    _cap_above(builder, flows, spare_kw, given + risen.gathered(slots, site.slots))


def _import_limit(builder: Builder, flows: Flows) -> None:
    site, (net, _, most_kw) = flows.site, flows.net
    limit_kw = site.import_limit_w / 1000
    if np.isinf(limit_kw).all():
        return
    headrooms = [_headroom(builder, site, load) for load in flows.loads if load.job.task.peak_w]
    headroom, most_headroom_kw = flows.sum(headrooms)
    slots = np.flatnonzero(most_kw + most_headroom_kw > limit_kw)
    # Only what nobody decides can force the line over its limit.
    forced_w = site.fixed_w + site.clipped_w
    if site.scenario.grid.curtail_pv:
        # Solar that the export limit cuts off leaves no room for the peak of a run under way.
        forced_w = np.maximum(forced_w, -site.export_limit_w)
    forced_kw = forced_w / 1000 + headroom.constant
    over = _excess(builder, site, forced_kw - limit_kw)
    builder.at_most((net + headroom - over)[slots], limit_kw[slots])
    if flows.loads and flows.stores and len(slots):
        (given, _), (taken, most_taken_kw) = flows.sum(flows.giving), flows.sum(flows.charging)
        spare_kw = limit_kw - flows.fixed_kw
        _cap_above(builder, flows, spare_kw - most_taken_kw, given - taken + most_taken_kw + over)
        _cap_above(builder, flows, spare_kw, given + over)
    # A battery that cannot be held may be empty when a task counts on it.
    loose = [store for store in flows.stores if not can_stand_still(store.battery)]
    if loose and flows.tasks:
        unaided = net + headroom + flows.sum([(s.discharge, s.discharge_kw) for s in loose])[0]
        builder.at_most(unaided[slots], np.maximum(limit_kw, forced_kw)[slots])


def _headroom(builder: Builder, site: Site, load: Load) -> Part:
    """The room that a task needs under the line limit on top of its mean power."""
    job, peak_kw = load.job, (load.job.task.peak_w or 0) / 1000
    if job.fixed:
        headroom_kw = site.headroom_w(job) / 1000
        return Linear.of(headroom_kw), headroom_kw
    most_kw = site.laid(np.full(len(job.slots), peak_kw), job.slots.start)
    if not job.variable:
        return load.by_power(np.maximum(peak_kw - load.on_kw, 0)), most_kw
    slots = np.array(job.slots, dtype=np.intp)
    headroom = builder.add(slots, peak_kw)
    builder.at_most((load.on * peak_kw - load.power)[slots], headroom)
    return headroom.gathered(slots, site.slots), most_kw


def _export_limit(builder: Builder, flows: Flows) -> None:
    site, (net, least_kw, _) = flows.site, flows.net
    limit_kw = site.export_limit_w / 1000
    slots = np.flatnonzero(-least_kw > limit_kw)
    if len(slots):
        over = _excess(builder, site, -flows.fixed_kw - flows.curtailed[1] - limit_kw)
        builder.at_most((-net - over)[slots], limit_kw)


def _excess(builder: Builder, site: Site, most_kw: Floats) -> Linear:
    slots = np.flatnonzero(most_kw > 0)
    over = builder.add(slots, most_kw[slots])
    builder.avoid(over * ranks.PER_KW, ranks.LINE_LIMIT)
    return over.gathered(slots, site.slots)


def _inverter_limit(builder: Builder, flows: Flows, strict: bool) -> None:
    site, (curtailed, _) = flows.site, flows.curtailed
    if site.inverter_limit_w == np.inf:
        return
    given, most_given_kw = flows.sum(flows.giving)
    taken, most_taken_kw = flows.sum(flows.charging)
    excess_kw = (site.pv_w - site.inverter_limit_w) / 1000
    excess = given - taken + excess_kw
    slots = np.flatnonzero(excess_kw + most_given_kw > 0)
    builder.at_most(excess[slots], curtailed[slots])
    if not site.scenario.grid.curtail_pv:
        # Then no more than the excess is lost, even where losing more would pay.
        crowded = -flows.fixed_kw + most_given_kw > site.export_limit_w / 1000
        tempting = strict | crowded | (np.minimum(site.buy, site.sell) < 0)
        excess_range = excess_kw - most_taken_kw, excess_kw + most_given_kw
        most_kw = site.clipped_w / 1000 * tempting
        builder.within_positive_part(curtailed, most_kw, excess, excess_range)


def _inverter_charge_limit(builder: Builder, flows: Flows) -> None:
    """Solar that is cut is not there to charge with."""
    if flows.site.scenario.grid.inverter_charge_limit_w is None:
        return
    room_kw = flows.site.charge_room_w / 1000
    taken, most_taken_kw = flows.sum([*flows.charging, flows.curtailed])
    given, _ = flows.sum(flows.giving)
    slots = np.flatnonzero(most_taken_kw > room_kw)
    builder.at_most((taken - given)[slots], room_kw[slots])


def _only_surplus(builder: Builder, flows: Flows) -> None:
    picky = [load for load in flows.loads if load.job.task.only_surplus]
    if picky:
        part = flows.sum([(load.power, load.most_kw) for load in picky])
        others = [(load.power, load.most_kw) for load in flows.loads if load not in picky]
        _within_surplus(builder, flows, part, [*others, *flows.heating, flows.curtailed])


def _within_surplus(builder: Builder, flows: Flows, part: Part, others: list[Part]) -> Floats:
    """Holds a flow to what the others leave of the solar, and returns the least that may be."""
    used, most_used_kw = flows.sum(others)
    surplus_kw = -flows.fixed_kw
    least_kw = surplus_kw - most_used_kw
    slots, flowing = builder.within_positive_part(*part, surplus_kw - used, (least_kw, surplus_kw))
    builder.at_most(part[0][slots], _in_case(builder, slots, flowing, surplus_kw, [], others))
    return least_kw


def _no_grid_charge(builder: Builder, flows: Flows) -> None:
    banned = [store for store in flows.stores if not may_charge_from_grid(store.battery)]
    if not banned:
        return
    bound = _under_ban(flows, banned)
    flow, most_kw = flows.sum([(s.charge * b, s.charge_kw * b) for s, b in bound.items()])
    others = [(s.charge * (1 - b), s.charge_kw * (1 - b)) for s, b in bound.items()]
    rest = [*flows.tasks, flows.curtailed, *others]
    least_left_kw = _within_surplus(builder, flows, (flow, most_kw), rest)
    surplus_kw = -flows.fixed_kw
    for load in flows.loads:
        # Cuts no plan off: what one task takes of the surplus is not there to be stored.
        slots = np.flatnonzero((most_kw > 0) & (load.most_kw > 0) & (least_left_kw < 0))
        taken = load.by_power(np.minimum(load.on_kw, surplus_kw[load.on.rows]))
        builder.at_most((flow + taken)[slots], surplus_kw[slots])


def _no_battery_export(builder: Builder, flows: Flows) -> None:
    banned = [store for store in flows.stores if not may_export(store.battery)]
    if not banned:
        return
    site = flows.site
    house_kw = (site.fixed_w + site.clipped_w) / 1000
    tasks, most_task_kw = flows.sum(flows.tasks)
    bound = _under_ban(flows, banned)
    flow, most_kw = flows.sum([(s.discharge * b, s.discharge_kw * b) for s, b in bound.items()])
    given, most_given_kw = flows.sum(
        [(s.discharge * (1 - b), s.discharge_kw * (1 - b)) for s, b in bound.items()]
    )
    # Solar is not cut back to make room for a discharge, and an inverter at its limit has none.
    room_range = house_kw - most_given_kw, house_kw + most_task_kw
    open_kw = most_kw * (site.clipped_w == 0)
    slots, flowing = builder.within_positive_part(
        flow, open_kw, tasks - given + house_kw, room_range
    )
    if most_given_kw.any():
        # Else the relaxation lets it supply the house while another battery sells.
        room = _in_case(builder, slots, flowing, house_kw, flows.tasks, [(given, most_given_kw)])
        builder.at_most(flow[slots], room)
    builder.at_most(flow[np.flatnonzero(most_kw > open_kw)], 0.0)


def _under_ban(flows: Flows, banned: list[Store]) -> dict[Store, Floats]:
    """For each battery, 1 in the slots where the ban binds it: an override goes before a ban."""
    return {store: (store.free & (store in banned)).astype(float) for store in flows.stores}
