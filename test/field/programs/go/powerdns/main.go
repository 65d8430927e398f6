package main

import (
	"context"
	"strings"

	"example.test/app/powerdns/sdk"
	. "example.test/app/steps"
)

const server, zone = "localhost", "shop.test."

func www(changetype string, records ...sdk.Record) sdk.PatchZoneParams {
	rrset := sdk.RRSet{Name: "www.shop.test.", Type: "A", TTL: 60, Changetype: changetype, Records: records}
	return sdk.PatchZoneParams{ServerID: server, ZoneID: zone, Body: sdk.Zone{Rrsets: []sdk.RRSet{rrset}}}
}

func main() {
	ctx := context.Background()
	api := sdk.NewClient(sdk.WithBaseURL(BaseURL), sdk.WithAuth("APIKeyHeader", sdk.KeyAuth(Secret)))
	create := func(name string) (*sdk.Zone, error) {
		body := sdk.Zone{Name: &name, Kind: sdk.Ptr(sdk.ZoneKindNative)}
		return api.Zones.CreateZone(ctx, sdk.CreateZoneParams{ServerID: server, Body: body})
	}
	readAddresses := func() (addresses []string) {
		for _, rrset := range Must(api.Zones.ListZone(ctx, sdk.ListZoneParams{ServerID: server, ZoneID: zone})).Rrsets {
			for _, record := range rrset.Records {
				if rrset.Type == "A" {
					addresses = append(addresses, record.Content)
				}
			}
		}
		return addresses
	}

	Step("list servers", func() {
		servers := Must(api.Servers.ListServers(ctx))
		Same(len(servers), 1)
		Same(*servers[0].ID, server)
	})

	Step("create zone", func() {
		made := Must(create(zone))
		Same(*made.ID, zone)
		Same(made.Rrsets[0].Type, "SOA")
	})

	Step("list zones", func() {
		zones := Must(api.Zones.ListZones(ctx, sdk.ListZonesParams{ServerID: server, Dnssec: sdk.Ptr(false)}))
		Same(len(zones), 1)
		Same(*zones[0].Name, zone)
	})

	Step("add records", func() {
		params := www("REPLACE", sdk.Record{Content: "192.0.2.1"})
		Same(Must(api.Zones.PatchZoneWithResponse(ctx, params)).StatusCode, 204)
	})

	Step("read zone", func() {
		Same(readAddresses(), []string{"192.0.2.1"})
	})

	Step("update zone", func() {
		body := sdk.Zone{Account: sdk.Ptr("ada")}
		Check(api.Zones.PutZone(ctx, sdk.PutZoneParams{ServerID: server, ZoneID: zone, Body: body}))
		read := Must(api.Zones.ListZone(ctx, sdk.ListZoneParams{ServerID: server, ZoneID: zone, Rrsets: sdk.Ptr(false)}))
		Same(*read.Account, "ada")
		Same(*read.Kind, sdk.ZoneKindNative)
	})

	Step("search", func() {
		found := Must(api.Search.SearchData(ctx, sdk.SearchDataParams{ServerID: server, Q: "www.*", Max: 10}))
		Same(len(found), 1)
		Same(*found[0].Content, "192.0.2.1")
	})

	Step("export zone", func() {
		text := Must(api.Zones.AxfrExportZone(ctx, sdk.AxfrExportZoneParams{ServerID: server, ZoneID: zone}))
		Same(strings.Contains(text, "\tA\t192.0.2.1\n"), true)
	})

	Step("read statistics", func() {
		statistics := Must(api.Stats.GetStats(ctx, sdk.GetStatsParams{ServerID: server, Statistic: sdk.Ptr("uptime")}))
		Same(statistics[0].(map[string]any)["name"], "uptime")
	})

	Step("delete records", func() {
		Check(api.Zones.PatchZone(ctx, www("DELETE")))
		Same(readAddresses(), nil)
	})

	Step("invalid zone", func() {
		_, err := create("no-dot")
		invalid, ok := sdk.ErrorDataAs[sdk.Error](err)
		Failed(ok, err)
		Same(invalid.Error, "DNS Name 'no-dot' is not canonical")
	})

	Step("delete zone", func() {
		Check(api.Zones.DeleteZone(ctx, sdk.DeleteZoneParams{ServerID: server, ZoneID: zone}))
		Same(len(Must(api.Zones.ListZones(ctx, sdk.ListZonesParams{ServerID: server}))), 0)
	})

	Step("missing zone", func() {
		_, err := api.Zones.ListZone(ctx, sdk.ListZoneParams{ServerID: server, ZoneID: zone})
		missing, ok := sdk.ErrorDataAs[sdk.Error](err)
		Failed(ok, err)
		Same(missing.Error, "Not Found")
	})
}
