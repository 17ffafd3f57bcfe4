/** A fictional payee, with the range in which its invoices fall. */
export type Vendor = readonly [name: string, leastDollars: number, mostDollars: number];

const OVERHEADS: readonly Vendor[] = [
  ['Heron Valley Power & Light', 380, 2400],
  ['Millbrook Water District', 110, 640],
  ['Quillon Office Products', 45, 720],
  ['Wrenfield Mutual Insurance', 900, 4800],
  ['Tidewell Waste Services', 160, 890],
  ['Brightspur Telecom', 210, 760],
];

export const BUILDING_SUPPLIERS: readonly Vendor[] = [
  ['Northgate Lumber Co.', 850, 14_500],
  ['Kestrel Ready Mix', 1200, 11_000],
  ['Ironbridge Steel Supply', 2100, 18_000],
  ['Pinnock Fasteners, Inc.', 90, 1400],
  ['Clearpane Glass & Door', 640, 8200],
  ['Stonecrop Aggregates', 420, 5600],
  ['Marlow & Finch Paint', 180, 2900],
  ['Redfern Safety Gear', 75, 980],
  ['Oxbow Pipe & Valve', 310, 6100],
  ['Gable End Roofing Supply', 760, 9400],
  ...OVERHEADS,
];

export const SUBCONTRACTORS: readonly Vendor[] = [
  ['Voltaic Ridge Electric', 2400, 22_000],
  ['Two Rivers Plumbing LLC', 1800, 16_000],
  ['Truewall Drywall', 1500, 9500],
  ['Badger Hollow Excavating', 3200, 24_000],
  ['Evenflow Heating & Air', 2000, 14_000],
  ['Plumbline Masonry', 1200, 9800],
];

export const FLEET_SERVICES: readonly Vendor[] = [
  ['Longhaul Equipment Rental', 340, 3800],
  ['Crossroads Fuel Cooperative', 220, 1900],
  ['Treadwell Tire & Axle', 140, 1600],
  ['Piston Creek Diesel Repair', 260, 2700],
];

export const LOCAL_TRADES: readonly Vendor[] = [
  ['Fourth Street Hardware', 25, 480],
  ['Millbrook Permit Office', 60, 950],
  ['Keystroke Lock & Safe', 85, 420],
  ['Greenmantle Lawn Care', 120, 880],
  ['Swiftwing Couriers', 20, 160],
];

export const FOOD_SUPPLIERS: readonly Vendor[] = [
  ['Goldsheaf Flour Mills', 1100, 8800],
  ['Foldwell Packaging', 480, 5200],
  ['Frostline Cold Freight', 650, 4300],
  ['Saffron Gate Spices', 130, 1500],
  ...OVERHEADS,
];

export const GROWERS: readonly Vendor[] = [
  ['Sweetwater Bend Orchards', 420, 3900],
  ['Cloverbank Dairy', 780, 4600],
  ['Hollyhock Egg Farm', 240, 1700],
  ['Bramblewood Berry Growers', 310, 2800],
];

export const CLINIC_SUPPLIERS: readonly Vendor[] = [
  ['Meadowlark Animal Pharmacy', 380, 6400],
  ['Lumen Point Diagnostics', 220, 3100],
  ['Suture & Sons Surgical', 150, 2600],
  ['Freshfold Linen Service', 90, 410],
  ...OVERHEADS,
];

export const PROPERTY_SERVICES: readonly Vendor[] = [
  ['Upright Elevator Service', 700, 7200],
  ['Spotless Harbor Janitorial', 950, 4100],
  ['Nightjar Security Patrol', 1300, 5400],
  ['Blacktop Brothers Paving', 2800, 19_000],
  ...OVERHEADS,
];

export const BIG_TICKET_VENDOR = 'Nightshift Emergency Repair';

export const SHELL_COMPANIES = ['JRT Holdings Group', 'Apex Quick Consulting', 'KDM Ventures LLC'] as const;
